vendor: ADVA
description: ALM fibre monitors
enterprises: [2544]
when: matches(sysObjectID, '\.2544\.1\.14')
objects:
  ADVA-FSP3000ALM-MIB:
    firmwarePackageRev: 1.3.6.1.4.1.2544.1.14.2.1.2
    serialNumber: 1.3.6.1.4.1.2544.1.14.2.1.5
    inventoryType: 1.3.6.1.4.1.2544.1.14.2.1.9
    tempCPU: 1.3.6.1.4.1.2544.1.14.2.1.11
    tempBoard1: 1.3.6.1.4.1.2544.1.14.2.1.13
device:
  model: inventoryType
  version: firmwarePackageRev
  serial: serialNumber
readings:
  - { kind: temperature, value: tempCPU / 10, name: CPU }
  - { kind: temperature, value: tempBoard1 / 10, name: Board }
