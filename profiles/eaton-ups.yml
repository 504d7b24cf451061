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
    xupsBatteryNotPresent: 1.3.6.1.4.1.534.1.2.8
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
    xupsAlarms: 1.3.6.1.4.1.534.1.7.1
    xupsAlarmDescr: 1.3.6.1.4.1.534.1.7.2.1.2
    xupsTestBatteryStatus: 1.3.6.1.4.1.534.1.8.2
  EATON-EMP-MIB:
    xupsEnvRemoteTemp: 1.3.6.1.4.1.534.1.6.5
    xupsEnvRemoteHumidity: 1.3.6.1.4.1.534.1.6.6
    xupsContactType: 1.3.6.1.4.1.534.1.6.8.1.2
    xupsContactState: 1.3.6.1.4.1.534.1.6.8.1.3
    xupsContactDescr: 1.3.6.1.4.1.534.1.6.8.1.4
    xupsEnvRemoteTempUpperLimit: 1.3.6.1.4.1.534.1.6.10
  EATON-SENSOR-MIB:
    temperatureName: 1.3.6.1.4.1.534.6.8.1.2.2.1.1
    temperatureAlarm: 1.3.6.1.4.1.534.6.8.1.2.3.1.1
    temperatureValue: 1.3.6.1.4.1.534.6.8.1.2.3.1.3
    temperatureCommunicationStatus: 1.3.6.1.4.1.534.6.8.1.2.3.1.4
    temperatureUnit: 1.3.6.1.4.1.534.6.8.1.2.5
    humidityName: 1.3.6.1.4.1.534.6.8.1.3.2.1.1
    humidityAlarm: 1.3.6.1.4.1.534.6.8.1.3.3.1.1
    humidityValue: 1.3.6.1.4.1.534.6.8.1.3.3.1.3
    digitalInputName: 1.3.6.1.4.1.534.6.8.1.4.2.1.1
    digitalInputAlarmEnable: 1.3.6.1.4.1.534.6.8.1.4.2.1.4
    digitalInputAlarm: 1.3.6.1.4.1.534.6.8.1.4.3.1.1
cached: [temperatureUnit]
let:
  alarm: number(match(xupsAlarmDescr, '\.534\.1\.7\.(\d+)(?:\.0)?$'))
  batteryFailed: (xupsBatteryFailure == 1 ?? false) || (xupsTestBatteryStatus == 3 ?? false) || (xupsBatteryAbmStatus == 6 ?? false) || (upsBatteryIsBad ?? false) || (xupsBatteryNotPresent == 1 ?? false) || count(xupsAlarmDescr, alarm == 23) > 0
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
  # An alarm has a row while it lasts. The count makes this a table that is read at every scrape, even while empty.
  - &alarm
    kind: load_status
    rows: xupsAlarms ?? xupsAlarmDescr
    when: alarm == 7
    unless: xupsAlarms == 0
    value: "'failed'"
    name: Output
    id: "'xupsAlarm.' + alarm"
    transient: "true"
    partial: true
  - { <<: *alarm, kind: temperature_status, when: alarm == 31, name: UPS temperature }
  - {
      <<: *alarm,
      kind: temperature_status,
      when: "oneOf(alarm, 29, 40)",
      value: "'degraded'",
      name: "alarm == 29 ? 'Ambient' : 'Probe'",
      unless: count(temperatureAlarm) > 0,
    }
  - { <<: *alarm, kind: battery_status, when: alarm == 32, name: Battery charger }
  - { <<: *alarm, kind: fan_status, when: alarm == 33, name: UPS fan }
  - { <<: *alarm, kind: enclosure_status, when: alarm == 30, value: "'degraded'", name: Redundancy }
  - <<: *alarm
    kind: alarm_status
    when: oneOf(alarm, 8, 10, 12, 14, 15, 16, 20, 25, 26, 34, 35, 36, 42)
    value: "oneOf(alarm, 12, 14, 15, 20, 25, 26) ? 'degraded' : 'failed'"
    name: >-
      pick(alarm, 8, 'General fault', 10, 'Inverter failed', 12, 'Bypass out of tolerance', 14, 'Input out of tolerance',
      15, 'Building alarm', 16, 'Shutdown imminent', 20, 'Breaker open', 25, 'Self-test failed', 26, 'No contact with the UPS',
      34, 'Blown fuse', 35, 'Power switch failed', 36, 'Module failed', 42, 'Output out of tolerance')
  - kind: temperature_status
    value: temperatureAlarm
    name: temperatureName
    ok: [good(0), lowWarning(1)]
    degraded: [lowCritical(2), highWarning(3)]
    failed: [highCritical(4)]
  - {
      kind: alarm_status,
      value: humidityAlarm,
      name: "'Humidity at ' + humidityName",
      ok: [good(0), lowWarning(1), highWarning(3)],
      degraded: [lowCritical(2), highCritical(4)],
    }
  - {
      kind: alarm_status,
      value: digitalInputAlarm,
      name: digitalInputName,
      disabled: digitalInputAlarmEnable == 0,
      ok: [good(0), informational(1)],
      degraded: [warning(2)],
      failed: [critical(3)],
    }
  - {
      kind: sensor_status,
      value: temperatureCommunicationStatus,
      name: temperatureName,
      ok: [communicationOK(2)],
      failed: [communicationLost(3)],
      left_out: [unknown(0)],
    }
  # Type 3 gives notice of any change, and 4 is not in use.
  - kind: alarm_status
    value: xupsContactState
    name: xupsContactDescr
    unless: xupsContactType > 2 || count(digitalInputAlarm) > 0
    ok: [open(1), closed(2)]
    degraded: [openWithNotice(3), closedWithNotice(4)]
