description: Battery, input, output and bypass of UPS-MIB
objects:
  UPS-MIB:
    upsIdentManufacturer: 1.3.6.1.2.1.33.1.1.1
    upsIdentModel: 1.3.6.1.2.1.33.1.1.2
    upsIdentUPSSoftwareVersion: 1.3.6.1.2.1.33.1.1.3
    upsIdentAgentSoftwareVersion: 1.3.6.1.2.1.33.1.1.4
    upsBatteryStatus: 1.3.6.1.2.1.33.1.2.1
    upsSecondsOnBattery: 1.3.6.1.2.1.33.1.2.2
    upsEstimatedMinutesRemaining: 1.3.6.1.2.1.33.1.2.3
    upsEstimatedChargeRemaining: 1.3.6.1.2.1.33.1.2.4
    upsBatteryVoltage: 1.3.6.1.2.1.33.1.2.5
    upsBatteryCurrent: 1.3.6.1.2.1.33.1.2.6
    upsBatteryTemperature: 1.3.6.1.2.1.33.1.2.7
    upsInputFrequency: 1.3.6.1.2.1.33.1.3.3.1.2
    upsInputVoltage: 1.3.6.1.2.1.33.1.3.3.1.3
    upsInputCurrent: 1.3.6.1.2.1.33.1.3.3.1.4
    upsInputTruePower: 1.3.6.1.2.1.33.1.3.3.1.5
    upsOutputSource: 1.3.6.1.2.1.33.1.4.1
    upsOutputFrequency: 1.3.6.1.2.1.33.1.4.2
    upsOutputVoltage: 1.3.6.1.2.1.33.1.4.4.1.2
    upsOutputCurrent: 1.3.6.1.2.1.33.1.4.4.1.3
    upsOutputPower: 1.3.6.1.2.1.33.1.4.4.1.4
    upsOutputPercentLoad: 1.3.6.1.2.1.33.1.4.4.1.5
    upsBypassFrequency: 1.3.6.1.2.1.33.1.5.1
    upsBypassVoltage: 1.3.6.1.2.1.33.1.5.3.1.2
    upsBypassCurrent: 1.3.6.1.2.1.33.1.5.3.1.3
    upsBypassPower: 1.3.6.1.2.1.33.1.5.3.1.4
    upsAlarmsPresent: 1.3.6.1.2.1.33.1.6.1
    upsAlarmDescr: 1.3.6.1.2.1.33.1.6.2.1.2
let:
  upsInput: "'Input L' + arc(1)"
  upsOutput: "'Output L' + arc(1)"
  upsBypass: "'Bypass L' + arc(1)"
  upsBatteryIsBad: count(upsAlarmDescr, upsAlarmDescr == '1.3.6.1.2.1.33.1.6.3.1') > 0
  upsAlarm: number(match(upsAlarmDescr, '^1\.3\.6\.1\.2\.1\.33\.1\.6\.3\.(\d+)$'))
  upsAlarmIsVendors: matches(upsAlarmDescr, '^1\.3\.6\.1\.4\.1\.')
  upsIsOnBattery: except(upsOutputSource, 1) == 5 ?? upsSecondsOnBattery > 0
  # On mains, a run time of 0 means "not known".
  upsTimeLeft(seconds, onBattery): "seconds > 0 || (onBattery ?? false) ? seconds : ''"
  # The MIB says tenths. Some agents give hundredths or whole hertz, which shows because mains has 50 or 60.
  upsHertz(x): "x > 4400 && x < 6600 ? x / 100 : x > 44 && x < 66 ? x : except(x, -1, 65535) / 10"
device:
  vendor: upsIdentManufacturer
  model: upsIdentModel
  version: [upsIdentUPSSoftwareVersion, upsIdentAgentSoftwareVersion]
# Agents give -1 or 65535 for what the UPS does not measure. Readings of one kind stand or fall together, so each is partial.
readings:
  - &reading {
      kind: battery_charge,
      value: "except(upsEstimatedChargeRemaining, -1, 65535) / 100",
      fallback: true,
      partial: true,
    }
  - {
      <<: *reading,
      kind: battery_time_left,
      value: "upsTimeLeft(except(upsEstimatedMinutesRemaining, -1, 65535, 4294967295) * 60, upsIsOnBattery)",
    }
  - { <<: *reading, kind: on_battery, value: upsIsOnBattery }
  - <<: *reading
    kind: battery_status
    value: "upsBatteryIsBad ? 'failed' : pick(upsBatteryStatus, 1, 'left_out', 2, 'ok', 3, 'degraded', 4, 'failed')"
    id: "'upsBattery'"
  - <<: *reading
    kind: power_supply_status
    value: upsOutputSource
    name: Output
    ok: [normal(3), battery(5), booster(6), reducer(7)]
    degraded: [bypass(4)]
    failed: [none(2)]
    left_out: [other(1)]
  - {
      <<: *reading,
      kind: temperature,
      value: "except(upsBatteryTemperature, 0, -1, -273, 65535)",
      name: Battery,
    }
  - { <<: *reading, kind: voltage, value: "except(upsBatteryVoltage, 0, -1, 65535) / 10", name: Battery }
  - { <<: *reading, kind: voltage, value: "except(upsInputVoltage, -1, 65535)", name: upsInput }
  - { <<: *reading, kind: voltage, value: "except(upsOutputVoltage, -1, 65535)", name: upsOutput }
  - { <<: *reading, kind: voltage, value: "except(upsBypassVoltage, -1, 65535)", name: upsBypass }
  - { <<: *reading, kind: current, value: "except(upsBatteryCurrent, -1, 65535) / 10", name: Battery }
  - { <<: *reading, kind: current, value: "except(upsInputCurrent, -1, 65535, 655350) / 10", name: upsInput }
  - { <<: *reading, kind: current, value: "except(upsOutputCurrent, -1, 65535) / 10", name: upsOutput }
  - {
      <<: *reading,
      kind: current,
      value: "except(upsBypassCurrent, -1, 65535, 655350) / 10",
      name: upsBypass,
    }
  - { <<: *reading, kind: power, value: "except(upsInputTruePower, -1, 65535)", name: upsInput }
  - { <<: *reading, kind: power, value: "except(upsOutputPower, -1, 65535)", name: upsOutput }
  - { <<: *reading, kind: power, value: "except(upsBypassPower, -1, 65535)", name: upsBypass }
  - { <<: *reading, kind: frequency, value: upsHertz(upsInputFrequency), name: upsInput }
  - { <<: *reading, kind: frequency, value: upsHertz(upsOutputFrequency), name: Output }
  - { <<: *reading, kind: frequency, value: upsHertz(upsBypassFrequency), name: Bypass }
  - { <<: *reading, kind: load, value: "except(upsOutputPercentLoad, -1, 65535) / 100", name: upsOutput }
  # An alarm has a row while it lasts. The count makes this a table that is read at every scrape, even while empty.
  - &alarm
    kind: load_status
    rows: upsAlarmsPresent ?? upsAlarmDescr
    when: upsAlarm == 8
    unless: upsAlarmsPresent == 0
    value: "'failed'"
    name: Output
    id: "'upsAlarm.' + (upsAlarm ?? upsAlarmDescr)"
    transient: "true"
    partial: true
  - { <<: *alarm, kind: temperature_status, when: upsAlarm == 5, name: UPS temperature }
  - { <<: *alarm, kind: battery_status, when: upsAlarm == 13, name: Battery charger }
  - { <<: *alarm, kind: fan_status, when: upsAlarm == 16, name: UPS fan }
  # The others repeat the battery's state or the output's source, or tell of something that was asked for.
  - <<: *alarm
    kind: alarm_status
    when: oneOf(upsAlarm, 6, 7, 10, 17, 18, 19, 20, 23) ?? upsAlarmIsVendors
    value: "(oneOf(upsAlarm, 7, 17, 18, 23) ?? false) ? 'failed' : 'degraded'"
    name: >-
      pick(upsAlarm, 6, 'Input out of tolerance', 7, 'Output out of tolerance', 10, 'Bypass out of tolerance', 17, 'Blown fuse',
      18, 'General fault', 19, 'Self-test failed', 20, 'No contact with the UPS', 23, 'Shutdown imminent') ?? upsAlarmDescr
