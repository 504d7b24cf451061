vendor: Eaton
description: MGE UPSs, also from APC
enterprises: [705]
objects:
  MG-SNMP-UPS-MIB:
    upsmgIdentFamilyName: 1.3.6.1.4.1.705.1.1.1
    upsmgIdentModelName: 1.3.6.1.4.1.705.1.1.2
    upsmgIdentFirmwareVersion: 1.3.6.1.4.1.705.1.1.4
    upsmgIdentSerialNumber: 1.3.6.1.4.1.705.1.1.7
    upsmgConfigSensorName: 1.3.6.1.4.1.705.1.4.34.1.2
    upsmgBatteryRemainingTime: 1.3.6.1.4.1.705.1.5.1
    upsmgBatteryLevel: 1.3.6.1.4.1.705.1.5.2
    upsmgBatteryVoltage: 1.3.6.1.4.1.705.1.5.5
    upsmgBatteryTemperature: 1.3.6.1.4.1.705.1.5.7
    upsmgBatteryFaultBattery: 1.3.6.1.4.1.705.1.5.9
    upsmgBatteryNoBattery: 1.3.6.1.4.1.705.1.5.10
    upsmgBatteryReplacement: 1.3.6.1.4.1.705.1.5.11
    upsmgBatteryLowBattery: 1.3.6.1.4.1.705.1.5.14
    upsmgBatteryChargerFault: 1.3.6.1.4.1.705.1.5.15
    mginputVoltage: 1.3.6.1.4.1.705.1.6.2.1.2
    mginputFrequency: 1.3.6.1.4.1.705.1.6.2.1.3
    mginputCurrent: 1.3.6.1.4.1.705.1.6.2.1.6
    mgoutputVoltage: 1.3.6.1.4.1.705.1.7.2.1.2
    mgoutputFrequency: 1.3.6.1.4.1.705.1.7.2.1.3
    mgoutputLoadPerPhase: 1.3.6.1.4.1.705.1.7.2.1.4
    mgoutputCurrent: 1.3.6.1.4.1.705.1.7.2.1.5
    upsmgOutputOnBattery: 1.3.6.1.4.1.705.1.7.3
    upsmgOutputOnByPass: 1.3.6.1.4.1.705.1.7.4
    upsmgOutputOverLoad: 1.3.6.1.4.1.705.1.7.10
    upsmgOutputOverTemp: 1.3.6.1.4.1.705.1.7.11
    upsmgEnvironmentComFailure: 1.3.6.1.4.1.705.1.8.7.1.2
    upsmgEnvironmentTemperature: 1.3.6.1.4.1.705.1.8.7.1.3
    upsmgEnvironmentTemperatureHigh: 1.3.6.1.4.1.705.1.8.7.1.5
    upsmgEnvironmentHumidity: 1.3.6.1.4.1.705.1.8.7.1.6
    upsmgEnvironmentHumidityHigh: 1.3.6.1.4.1.705.1.8.7.1.8
    upsmgTestDiagResult: 1.3.6.1.4.1.705.1.10.3
    upsmgAgentCommUPS: 1.3.6.1.4.1.705.1.12.13
let:
  batteryFailed: upsmgBatteryFaultBattery == 1 || (upsmgBatteryReplacement == 1 ?? false) || (upsmgBatteryNoBattery == 1 ?? false)
  batteryWeak: (upsmgBatteryLowBattery == 1 ?? false) || (upsmgBatteryChargerFault == 1 ?? false)
device:
  model: [upsmgIdentFamilyName + ' ' + upsmgIdentModelName, upsIdentModel, sysDescr]
  version: upsmgIdentFirmwareVersion
  serial: upsmgIdentSerialNumber
readings:
  - { kind: on_battery, value: upsmgOutputOnBattery == 1 }
  - kind: battery_status
    value: "batteryFailed ? 'failed' : batteryWeak ? 'degraded' : 'ok'"
    id: "'upsBattery'"
  - kind: power_supply_status
    value: "upsmgOutputOnByPass == 1 ? 'degraded' : 'ok'"
    name: Output
    unless: has(upsOutputSource)
    partial: true
  - { kind: battery_charge, value: upsmgBatteryLevel / 100 }
  - { kind: battery_time_left, value: "upsTimeLeft(upsmgBatteryRemainingTime, upsmgOutputOnBattery == 1)" }
  - { kind: temperature, value: "except(upsmgBatteryTemperature, 0)", name: Battery, partial: true }
  - { kind: voltage, value: "except(upsmgBatteryVoltage, 0) / 10", name: Battery, partial: true }
  - { kind: voltage, value: mginputVoltage / 10, name: upsInput, partial: true }
  - { kind: voltage, value: mgoutputVoltage / 10, name: upsOutput, partial: true }
  - { kind: current, value: mginputCurrent / 10, name: upsInput, partial: true }
  - { kind: current, value: upsOutputCurrent / 10 ?? mgoutputCurrent / 10, name: upsOutput, partial: true }
  - { kind: frequency, value: mginputFrequency / 10, name: upsInput, partial: true }
  - kind: frequency
    value: mgoutputFrequency / 10
    name: "arc(1) == 1 ? 'Output' : upsOutput"
    partial: true
  - { kind: load, value: mgoutputLoadPerPhase / 100, name: upsOutput }
  - &probe
    kind: temperature
    value: except(upsmgEnvironmentTemperature, 0) / 10
    name: upsmgConfigSensorName
    unless: upsmgEnvironmentComFailure == 1
    partial: true
  - { <<: *probe, kind: humidity, value: "except(upsmgEnvironmentHumidity, 0) / 1000" }
  # Names are those of the UPS-MIB profile, so that a card with both MIBs gives each fault once.
  - &failure { kind: load_status, value: upsmgOutputOverLoad, name: Output, ok: [no(2)], failed: [yes(1)] }
  - { <<: *failure, kind: temperature_status, value: upsmgOutputOverTemp, name: UPS temperature }
  - {
      kind: alarm_status,
      value: "upsmgTestDiagResult == 2 && !batteryFailed ? 'degraded' : 'absent'",
      name: Self-test failed,
    }
  - {
      kind: alarm_status,
      value: "upsmgAgentCommUPS % 2 == 0 ? 'degraded' : 'absent'",
      name: No contact with the UPS,
    }
  - &limit {
      <<: *probe,
      kind: temperature_status,
      value: upsmgEnvironmentTemperatureHigh,
      when: upsmgEnvironmentTemperature > 0,
      ok: [no(2)],
      degraded: [yes(1)],
    }
  - {
      <<: *limit,
      kind: alarm_status,
      value: upsmgEnvironmentHumidityHigh,
      name: "'Humidity at ' + upsmgConfigSensorName",
    }
