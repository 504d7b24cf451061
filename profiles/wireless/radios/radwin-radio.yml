vendor: RADWIN
description: Links and subscriber units
enterprises: [4458]
objects:
  RADWIN-MIB-WINLINK1000:
    winlink1000OduAirRxPower: 1.3.6.1.4.1.4458.1000.1.5.9.1
readings:
  - { kind: radio, values: { signal: "except(winlink1000OduAirRxPower, 0)" } }
