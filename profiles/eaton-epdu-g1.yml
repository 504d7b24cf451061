vendor: Eaton
description: First-generation managed rack PDUs
enterprises: [534]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.534\.6\.6\.6')
objects:
  PDU-MIB:
    firmwareVersion: 1.3.6.1.4.1.534.6.6.6.1.1.1
    serialNumber: 1.3.6.1.4.1.534.6.6.6.1.1.2
    objectName: 1.3.6.1.4.1.534.6.6.6.1.1.12
    outletLabel: 1.3.6.1.4.1.534.6.6.6.1.2.2.1.2
    outletCurrent: 1.3.6.1.4.1.534.6.6.6.1.2.2.1.4
    outletActivePower: 1.3.6.1.4.1.534.6.6.6.1.2.2.1.7
    unitCpuTemp: 1.3.6.1.4.1.534.6.6.6.1.3.1.5
device:
  model: objectName
  version: firmwareVersion
  serial: serialNumber
readings:
  - { kind: current, value: outletCurrent / 1000, name: outletLabel ?? 'Outlet ' + index }
  - { kind: power, value: outletActivePower, name: outletLabel ?? 'Outlet ' + index }
  - { kind: temperature, value: unitCpuTemp, name: CPU }
