vendor: Eaton
description: UPSs and their environment probes
enterprises: [534]
objects:
  XUPS-MIB:
    xupsIdentModel: 1.3.6.1.4.1.534.1.1.2
    xupsIdentSoftwareVersion: 1.3.6.1.4.1.534.1.1.3
    xupsIdentSerialNumber: 1.3.6.1.4.1.534.1.1.6
    xupsBatTimeRemaining: 1.3.6.1.4.1.534.1.2.1
    xupsBatVoltage: 1.3.6.1.4.1.534.1.2.2
    xupsBatCurrent: 1.3.6.1.4.1.534.1.2.3
    xupsBatCapacity: 1.3.6.1.4.1.534.1.2.4
    xupsBatteryAbmStatus: 1.3.6.1.4.1.534.1.2.5
    xupsBatteryFailure: 1.3.6.1.4.1.534.1.2.7
    xupsBatteryAged: 1.3.6.1.4.1.534.1.2.9
    xupsBatteryLowCapacity: 1.3.6.1.4.1.534.1.2.10
    xupsInputFrequency: 1.3.6.1.4.1.534.1.3.1
    xupsInputVoltage: 1.3.6.1.4.1.534.1.3.4.1.2
    xupsInputCurrent: 1.3.6.1.4.1.534.1.3.4.1.3
    xupsInputCurrentHighPrecision: 1.3.6.1.4.1.534.1.3.4.1.7
    xupsOutputLoad: 1.3.6.1.4.1.534.1.4.1
    xupsOutputFrequency: 1.3.6.1.4.1.534.1.4.2
    xupsOutputVoltage: 1.3.6.1.4.1.534.1.4.4.1.2
    xupsOutputCurrent: 1.3.6.1.4.1.534.1.4.4.1.3
    xupsOutputWatts: 1.3.6.1.4.1.534.1.4.4.1.4
    xupsOutputCurrentHighPrecision: 1.3.6.1.4.1.534.1.4.4.1.7
    xupsOutputSource: 1.3.6.1.4.1.534.1.4.5
    xupsOutputCumulativePowerUsage: 1.3.6.1.4.1.534.1.4.7
    xupsBypassFrequency: 1.3.6.1.4.1.534.1.5.1
    xupsBypassVoltage: 1.3.6.1.4.1.534.1.5.3.1.2
    xupsEnvAmbientTemp: 1.3.6.1.4.1.534.1.6.1
    xupsEnvAmbientUpperLimit: 1.3.6.1.4.1.534.1.6.3
    xupsTestBatteryStatus: 1.3.6.1.4.1.534.1.8.2
  EATON-EMP-MIB:
    xupsEnvRemoteTemp: 1.3.6.1.4.1.534.1.6.5
    xupsEnvRemoteHumidity: 1.3.6.1.4.1.534.1.6.6
    xupsEnvRemoteTempUpperLimit: 1.3.6.1.4.1.534.1.6.10
  EATON-SENSOR-MIB:
    temperatureName: 1.3.6.1.4.1.534.6.8.1.2.2.1.1
    temperatureValue: 1.3.6.1.4.1.534.6.8.1.2.3.1.3
    temperatureUnit: 1.3.6.1.4.1.534.6.8.1.2.5
    humidityName: 1.3.6.1.4.1.534.6.8.1.3.2.1.1
    humidityValue: 1.3.6.1.4.1.534.6.8.1.3.3.1.3
cached: [temperatureUnit]
let:
  batteryFailed: (xupsBatteryFailure == 1 ?? false) || (xupsTestBatteryStatus == 3 ?? false) || (xupsBatteryAbmStatus == 6 ?? false) || (upsBatteryIsBad ?? false)
  batteryWeak: (xupsBatteryAged == 1 ?? false) || (xupsBatteryLowCapacity == 1 ?? false) || (xupsBatteryAbmStatus == 8 ?? false) || (upsBatteryStatus > 2 ?? false)
device:
  model: xupsIdentModel
  version: xupsIdentSoftwareVersion
  serial: xupsIdentSerialNumber
readings:
  # Names are those of the UPS-MIB profile, which adds what these objects lack.
  - kind: on_battery
    value: except(xupsOutputSource, 1) == 5 ?? except(upsOutputSource, 1) == 5 ?? except(xupsBatteryAbmStatus, 5) == 2
  - kind: battery_status
    value: "batteryFailed ? 'failed' : batteryWeak ? 'degraded' : 'ok'"
    when: has(xupsBatteryFailure ?? except(xupsBatteryAbmStatus, 5))
    id: "'upsBattery'"
  - kind: power_supply_status
    value: xupsOutputSource
    name: Output
    ok:
      [
        normal(3),
        battery(5),
        booster(6),
        reducer(7),
        parallelCapacity(8),
        parallelRedundant(9),
        highEfficiencyMode(10),
        essMode(12),
      ]
    degraded: [bypass(4), maintenanceBypass(11)]
    failed: [none(2)]
    left_out: [other(1)]
  - { kind: battery_charge, value: xupsBatCapacity / 100 }
  - {
      kind: battery_time_left,
      value: "upsTimeLeft(except(xupsBatTimeRemaining, 65535), xupsOutputSource == 5)",
    }
  - { kind: load, value: xupsOutputLoad / 100, name: Output, unless: count(upsOutputPercentLoad) > 0 }
  - { kind: energy, value: xupsOutputCumulativePowerUsage * 3600, name: Output }
  - &reading
    kind: voltage
    value: except(xupsBatVoltage, 0)
    name: Battery
    unless: has(upsBatteryVoltage)
    partial: true
  - { <<: *reading, kind: current, value: xupsBatCurrent, unless: has(upsBatteryCurrent) }
  - { kind: voltage, value: xupsInputVoltage, name: upsInput, partial: true }
  - { kind: voltage, value: xupsOutputVoltage, name: upsOutput, partial: true }
  - { kind: voltage, value: xupsBypassVoltage, name: upsBypass, partial: true }
  - kind: current
    value: xupsInputCurrentHighPrecision / 10 ?? upsInputCurrent / 10 ?? xupsInputCurrent
    name: upsInput
    partial: true
  - kind: current
    value: xupsOutputCurrentHighPrecision / 10 ?? upsOutputCurrent / 10 ?? xupsOutputCurrent
    name: upsOutput
    partial: true
  - { kind: power, value: xupsOutputWatts, name: upsOutput, partial: true }
  - { kind: frequency, value: xupsInputFrequency / 10, name: Input L1, partial: true }
  - { kind: frequency, value: xupsOutputFrequency / 10, name: Output, partial: true }
  - { kind: frequency, value: xupsBypassFrequency / 10, name: Bypass, partial: true }
  - kind: temperature
    value: except(xupsEnvAmbientTemp, 0)
    name: Ambient
    partial: true
    limits:
      high_degraded: except(xupsEnvAmbientUpperLimit, 0)
  - kind: temperature
    value: pick(temperatureUnit, 0, temperatureValue / 10 - 273.15, 1, temperatureValue / 10, 2, fromFahrenheit(temperatureValue / 10))
    name: temperatureName
    partial: true
  - { kind: humidity, value: "except(humidityValue, 0) / 1000", name: humidityName }
  - kind: temperature
    value: except(xupsEnvRemoteTemp, 0)
    name: Probe
    unless: count(temperatureValue) > 0
    partial: true
    limits:
      high_degraded: except(xupsEnvRemoteTempUpperLimit, 0)
  - { kind: humidity, value: "except(xupsEnvRemoteHumidity, 0) / 100", name: Probe, fallback: true }
