vendor: Eltex
description: LTP OLTs
mib_only: true
enterprises: [35265]
when: matches(sysObjectID, '\.35265\.1\.22(\.|$)') || has(ltp8xFirmwareRevision)
objects:
  ELTEX-LTP8X-STANDALONE:
    ltp8xFirmwareRevision: 1.3.6.1.4.1.35265.1.22.1.1.6
    ltp8xFan0RPM: 1.3.6.1.4.1.35265.1.22.1.10.7
    ltp8xFan1RPM: 1.3.6.1.4.1.35265.1.22.1.10.9
    ltp8xSensor1Temperature: 1.3.6.1.4.1.35265.1.22.1.10.10
    ltp8xSensor2Temperature: 1.3.6.1.4.1.35265.1.22.1.10.11
    ltp8xSensor1TemperatureExt: 1.3.6.1.4.1.35265.1.22.1.10.12
    ltp8xSensor2TemperatureExt: 1.3.6.1.4.1.35265.1.22.1.10.13
    ltp8xPowerSupplyModulePresent: 1.3.6.1.4.1.35265.1.22.1.17.1.2
    ltp8xPowerSupplyModuleIntact: 1.3.6.1.4.1.35265.1.22.1.17.1.5
device:
  model: match(ltp8xFirmwareRevision, 'LTP-\w+')
  version: ["match(ltp8xFirmwareRevision, 'version (\\S+)')", ltp8xFirmwareRevision]
readings:
  - kind: temperature
    value: except(ltp8xSensor1TemperatureExt, 65535) ?? ltp8xSensor1Temperature
    name: Sensor 1
  - kind: temperature
    value: except(ltp8xSensor2TemperatureExt, 65535) ?? ltp8xSensor2Temperature
    name: Sensor 2
  - { kind: fan_speed, value: ltp8xFan0RPM, name: Fan 0 }
  - { kind: fan_speed, value: ltp8xFan1RPM, name: Fan 1 }
  - kind: power_supply_status
    value: ltp8xPowerSupplyModuleIntact
    unless: ltp8xPowerSupplyModulePresent == 2
    ok: [true(1)]
    failed: [false(2)]
