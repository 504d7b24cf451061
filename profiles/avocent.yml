vendor: Vertiv
description: Avocent console servers and KVM switches
enterprises: [10418]
objects:
  ACS-MIB:
    acsProductModel: 1.3.6.1.4.1.10418.16.2.1.2
    acsSerialNumber: 1.3.6.1.4.1.10418.16.2.1.4
    acsFirmwareVersion: 1.3.6.1.4.1.10418.16.2.1.7
    acsPowerSupplyStatePw1: 1.3.6.1.4.1.10418.16.2.1.8.2
    acsPowerSupplyStatePw2: 1.3.6.1.4.1.10418.16.2.1.8.3
device:
  model:
    - match(acsProductModel, '^\S+')
    - match(sysDescr, '(MPU\w+) ')
  version:
    - acsFirmwareVersion
    - match(sysDescr, 'MPU\w+ ([\d.]+)')
  serial: acsSerialNumber
readings:
  - &supply
    kind: power_supply_status
    value: acsPowerSupplyStatePw1
    name: PSU 1
    ok: [statePowerOn(1)]
    failed: [statePowerOff(2)]
    absent: [powerNotInstaled(9999)]
  - { <<: *supply, kind: power_supply_status, value: acsPowerSupplyStatePw2, name: PSU 2 }
