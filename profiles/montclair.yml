vendor: Montclair
description: Optical amplifiers
enterprises: [1385]
objects:
  Montclair-MIB:
    devicePartNumber: 1.3.6.1.4.1.1385.1.2
    deviceSerialNumber: 1.3.6.1.4.1.1385.1.3
    deviceFirmwareVersion: 1.3.6.1.4.1.1385.1.4
    devicePowerSupply1Status: 1.3.6.1.4.1.1385.12.4
    devicePowerSupply2Status: 1.3.6.1.4.1.1385.12.5
    deviceFanStatus: 1.3.6.1.4.1.1385.12.7
    amplifierInputPower: 1.3.6.1.4.1.1385.77.7.2.5
    amplifierPortOutputPower: 1.3.6.1.4.1.1385.77.7.2.14
    amplifierRadiatorTemperature: 1.3.6.1.4.1.1385.77.7.2.16
    amplifierPrePumpTemperature: 1.3.6.1.4.1.1385.77.7.2.17
device:
  model: devicePartNumber
  version: deviceFirmwareVersion
  serial: deviceSerialNumber
readings:
  - &supply
    kind: power_supply_status
    value: devicePowerSupply1Status
    name: PSU 1
    ok: [normal(7)]
    failed: [critical(3)]
    left_out: [undef(1)]
  - { <<: *supply, kind: power_supply_status, value: devicePowerSupply2Status, name: PSU 2 }
  - kind: fan_status
    value: deviceFanStatus
    name: Fans
    ok: [normal(7)]
    degraded: [warning(5)]
    failed: [critical(3)]
    left_out: [unknown(1)]
  - { kind: optical_receive, value: amplifierInputPower / 10, name: Input }
  - { kind: optical_transmit, value: amplifierPortOutputPower / 10, name: Output }
  - { kind: temperature, value: amplifierRadiatorTemperature, name: Radiator }
  - { kind: temperature, value: amplifierPrePumpTemperature / 10, name: Pump }
