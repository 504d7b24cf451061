vendor: WTI
description: Console servers
enterprises: [2634]
when: matches(sysObjectID, '\.2634\.1\.')
objects:
  WTI-CONSOLE-MIB:
    environmentUnitName: 1.3.6.1.4.1.2634.1.200.10.1.2
    environmentUnitTemperature: 1.3.6.1.4.1.2634.1.200.10.1.3
    environmentSerialNumber: 1.3.6.1.4.1.2634.1.200.10.1.27
    environmentSoftwareVersion: 1.3.6.1.4.1.2634.1.200.10.1.28
device:
  model: first(environmentUnitName)
  version: first(environmentSoftwareVersion)
  serial: first(environmentSerialNumber)
readings:
  - { kind: temperature, value: environmentUnitTemperature, name: Unit }
