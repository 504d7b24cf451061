vendor: Konica Minolta
description: Printers
enterprises: [18334]
objects:
  # In no MIB that was at hand; the names are ours
  firmwareVersion: 1.3.6.1.4.1.18334.1.1.1.1.6.1
  productName: 1.3.6.1.4.1.18334.1.1.1.1.6.2.1
device:
  model:
    - productName
    - match(sysDescr, '(?i)^Konica Minolta (.+)')
  version: firmwareVersion
