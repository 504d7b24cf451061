vendor: Eltek
description: Smartpack 2, Smartpack S and Compack DC power controllers
enterprises: [12148]
when: has(powerSystemStatus)
objects:
  SP2-MIB:
    powerSystemStatus: 1.3.6.1.4.1.12148.10.2.1
    powerSystemModel: 1.3.6.1.4.1.12148.10.2.6
    powerSystemSerialNumber: 1.3.6.1.4.1.12148.10.2.7
    powerSystemCurrentDecimalSetting: 1.3.6.1.4.1.12148.10.2.15
    powerSystemTemperatureScale: 1.3.6.1.4.1.12148.10.2.16
    powerSystemCapacityScale: 1.3.6.1.4.1.12148.10.2.17
    mainsStatus: 1.3.6.1.4.1.12148.10.3.1
    mainsVoltageStatus: 1.3.6.1.4.1.12148.10.3.4.1.2
    mainsVoltageDescription: 1.3.6.1.4.1.12148.10.3.4.1.3
    mainsVoltageValue: 1.3.6.1.4.1.12148.10.3.4.1.6
    rectifiersCurrentValue: 1.3.6.1.4.1.12148.10.5.2.5
    rectifierStatus: 1.3.6.1.4.1.12148.10.5.6.1.2
    rectifierOutputCurrentValue: 1.3.6.1.4.1.12148.10.5.6.1.3
    rectifierInputVoltageValue: 1.3.6.1.4.1.12148.10.5.6.1.4
    rectifiersTemperatureValue: 1.3.6.1.4.1.12148.10.5.18.5
    loadCurrentValue: 1.3.6.1.4.1.12148.10.9.2.5
    batteryStatus: 1.3.6.1.4.1.12148.10.10.1
    batteryVoltageValue: 1.3.6.1.4.1.12148.10.10.5.5
    batteryCurrentsValue: 1.3.6.1.4.1.12148.10.10.6.5
    batteryTimeLeftValue: 1.3.6.1.4.1.12148.10.10.8.5
    batteryRemainingCapacityValue: 1.3.6.1.4.1.12148.10.10.9.5
    batteryTemperatureStatus: 1.3.6.1.4.1.12148.10.10.18.3.1.2
    batteryTemperatureDescription: 1.3.6.1.4.1.12148.10.10.18.3.1.3
    batteryTemperatureValue: 1.3.6.1.4.1.12148.10.10.18.3.1.6
    controlUnitDescription: 1.3.6.1.4.1.12148.10.13.8.2.1.2
    controlUnitSwVersion: 1.3.6.1.4.1.12148.10.13.8.2.1.8
cached: [powerSystemCurrentDecimalSetting, powerSystemTemperatureScale, powerSystemCapacityScale]
let:
  ampere: "powerSystemCurrentDecimalSetting == 1 ? 0.1 : 1"
  inFahrenheit: powerSystemTemperatureScale == 1
  rectifier: "'Rectifier ' + index"
device:
  model: [first(controlUnitDescription), powerSystemModel]
  version: first(controlUnitSwVersion)
  serial: powerSystemSerialNumber
readings:
  - &state
    kind: enclosure_status
    value: powerSystemStatus
    name: System
    ok: [normal(1), event(12)]
    degraded: [minorAlarm(2), disconnected(5), minorLow(9), minorHigh(11), warning(19)]
    failed: [error(0), majorAlarm(3), minorAndMajor(7), majorLow(8), majorHigh(10), critical(18)]
    absent: [notPresent(6)]
    left_out: [disabled(4), valueVolt(13), valueAmp(14), valueTemp(15), valueUnit(16), valuePerCent(17)]
  - { <<: *state, kind: battery_status, value: batteryStatus, name: Battery }
  - { <<: *state, kind: power_supply_status, value: mainsStatus, name: Mains }
  - { <<: *state, kind: power_supply_status, value: rectifierStatus, name: rectifier }
  - kind: voltage
    value: mainsVoltageValue
    name: mainsVoltageDescription
    unless: oneOf(mainsVoltageStatus, 4, 6)
  - { kind: voltage, value: batteryVoltageValue / 100, name: Battery }
  - kind: voltage
    value: rectifierInputVoltageValue
    name: rectifier + ' input'
    unless: oneOf(rectifierStatus, 4, 6)
  # A single rectifier counts tenths of an ampere, whatever the setting.
  - kind: current
    value: rectifierOutputCurrentValue / 10
    name: rectifier
    unless: oneOf(rectifierStatus, 4, 6)
  - { kind: current, value: rectifiersCurrentValue * ampere, name: Rectifiers }
  - { kind: current, value: loadCurrentValue * ampere, name: Load }
  - { kind: current, value: batteryCurrentsValue * ampere, name: Battery }
  - kind: temperature
    value: "inFahrenheit ? fromFahrenheit(batteryTemperatureValue) : batteryTemperatureValue"
    name: batteryTemperatureDescription
    unless: oneOf(batteryTemperatureStatus, 0, 4, 5, 6)
  - kind: temperature
    value: "inFahrenheit ? fromFahrenheit(rectifiersTemperatureValue) : rectifiersTemperatureValue"
    name: Rectifiers
  - { kind: battery_time_left, value: "except(batteryTimeLeftValue, 0) * 60" }
  - { kind: battery_charge, value: batteryRemainingCapacityValue / 100, when: powerSystemCapacityScale == 1 }
