vendor: APC
description: Easy PDUs and NetShelter Advanced PDUs
enterprises: [318]
when: matches(sysObjectID, '\.318\.1\.(1\.3[02]|3\.4\.9)') || matches(sysDescr, '^EPDU')
objects:
  PowerNet-MIB:
    ePDUDeviceStatusVersion: 1.3.6.1.4.1.318.1.1.30.2.1.1.3
    ePDUDeviceStatusSerialNumber: 1.3.6.1.4.1.318.1.1.30.2.1.1.5
    pduNamePlatePartNumber: 1.3.6.1.4.1.318.1.1.32.1.2.1.11
    pduNamePlateSerialNumber: 1.3.6.1.4.1.318.1.1.32.1.2.1.12
    pduNamePlateFirmwareVersion: 1.3.6.1.4.1.318.1.1.32.1.2.1.14
    pduUnitStatusActivePower: 1.3.6.1.4.1.318.1.1.32.2.4.1.4
    pduUnitStatusEnergy: 1.3.6.1.4.1.318.1.1.32.2.4.1.9
    pduOutletMeteredStatusName: 1.3.6.1.4.1.318.1.1.32.5.9.1.3
    pduOutletMeteredStatusLoadState: 1.3.6.1.4.1.318.1.1.32.5.9.1.4
    pduOutletMeteredStatusCurrent: 1.3.6.1.4.1.318.1.1.32.5.9.1.5
    pduOutletMeteredStatusActivePower: 1.3.6.1.4.1.318.1.1.32.5.9.1.6
device:
  model:
    - first(pduNamePlatePartNumber)
    - match(sysDescr, '^EPDU\w+')
  version:
    - first(pduNamePlateFirmwareVersion)
    - match(first(ePDUDeviceStatusVersion), '\d.*')
  serial:
    - first(pduNamePlateSerialNumber)
    - first(ePDUDeviceStatusSerialNumber)
readings:
  - &power { kind: power, value: pduUnitStatusActivePower, name: "'PDU ' + index" }
  - { <<: *power, kind: energy, value: pduUnitStatusEnergy * 360000 }
  # The table has rows in state 0 for the outlets that a model lacks.
  - &current
    kind: current
    value: pduOutletMeteredStatusCurrent / 100
    name: pduOutletMeteredStatusName
    unless: pduOutletMeteredStatusLoadState == 0
  - { <<: *current, kind: power, value: pduOutletMeteredStatusActivePower }
