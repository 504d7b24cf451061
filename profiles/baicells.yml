vendor: Baicells
description: LTE subscriber units
enterprises: [53058]
objects:
  BAICELLS-MIB:
    serialNumber: 1.3.6.1.4.1.53058.2.1.6
    softwareVersion: 1.3.6.1.4.1.53058.2.1.8
device:
  version: softwareVersion
  serial: serialNumber
