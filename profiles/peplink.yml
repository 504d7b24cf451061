vendor: Peplink
description: Balance, MAX and FusionHub routers
enterprises: [23695, 27662]
objects:
  DEVICE:
    deviceModel: 1.3.6.1.4.1.23695.200.1.1.1.1.1
    deviceSerialNumber: 1.3.6.1.4.1.23695.200.1.1.1.1.2
    deviceFirmwareVersion: 1.3.6.1.4.1.23695.200.1.1.1.1.3
    devicePSUStatus: 1.3.6.1.4.1.23695.200.1.1.1.4.1.1.2
    deviceCurrentPower: 1.3.6.1.4.1.23695.200.1.1.1.4.1.1.3
    deviceTemperatureCelsius: 1.3.6.1.4.1.23695.200.1.1.1.4.4.1
device:
  model: [deviceModel, "match(sysDescr, '^Pep(?:link|wave) .+')"]
  version: deviceFirmwareVersion
  serial: deviceSerialNumber
readings:
  - { kind: power_supply_status, value: devicePSUStatus, ok: [on(1)], failed: [error(0)] }
  - { kind: power, value: deviceCurrentPower, name: "'PSU ' + index" }
  - { kind: temperature, value: deviceTemperatureCelsius / 1000, name: System }
