vendor: Accedian
description: Network interface devices
enterprises: [22420]
objects:
  ACD-DESC-MIB:
    acdDescCommercialName: 1.3.6.1.4.1.22420.1.1.1
    acdDescFirmwareVersion: 1.3.6.1.4.1.22420.1.1.4
    acdDescSerialNumber: 1.3.6.1.4.1.22420.1.1.6
    acdDescTsCurrentTemp: 1.3.6.1.4.1.22420.1.1.12.1.2
    acdDescCpuUsageCurrent: 1.3.6.1.4.1.22420.1.1.20
device:
  model:
    - acdDescCommercialName
    - match(sysDescr, '^A[A-Z]{2}-\S+')
  version: acdDescFirmwareVersion
  serial: acdDescSerialNumber
readings:
  - { kind: cpu, value: acdDescCpuUsageCurrent / 100 }
  - { kind: temperature, value: acdDescTsCurrentTemp }
