vendor: RADWIN
description: Radios
enterprises: [4458]
objects:
  RADWIN-MIB-WINLINK1000:
    winlink1000OduAdmSwRev: 1.3.6.1.4.1.4458.1000.1.1.3
    winlink1000OduAdmSN: 1.3.6.1.4.1.4458.1000.1.1.29
    winlink1000OduAdmProductName: 1.3.6.1.4.1.4458.1000.1.1.30
device:
  model: winlink1000OduAdmProductName
  version: winlink1000OduAdmSwRev
  serial: winlink1000OduAdmSN
