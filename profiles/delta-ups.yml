vendor: Delta
description: UPSs
mib_only: true
enterprises: [2254]
objects:
  DeltaUPS-MIB:
    dupsIdentModel: 1.3.6.1.4.1.2254.2.4.1.2
    dupsIdentUPSSoftwareVersion: 1.3.6.1.4.1.2254.2.4.1.3
    dupsInputNumLines: 1.3.6.1.4.1.2254.2.4.4.1
    dupsInputFrequency1: 1.3.6.1.4.1.2254.2.4.4.2
    dupsInputVoltage1: 1.3.6.1.4.1.2254.2.4.4.3
    dupsInputVoltage2: 1.3.6.1.4.1.2254.2.4.4.6
    dupsInputVoltage3: 1.3.6.1.4.1.2254.2.4.4.9
    dupsOutputSource: 1.3.6.1.4.1.2254.2.4.5.1
    dupsOutputFrequency: 1.3.6.1.4.1.2254.2.4.5.2
    dupsOutputNumLines: 1.3.6.1.4.1.2254.2.4.5.3
    dupsOutputVoltage1: 1.3.6.1.4.1.2254.2.4.5.4
    dupsOutputCurrent1: 1.3.6.1.4.1.2254.2.4.5.5
    dupsOutputLoad1: 1.3.6.1.4.1.2254.2.4.5.7
    dupsOutputVoltage2: 1.3.6.1.4.1.2254.2.4.5.8
    dupsOutputCurrent2: 1.3.6.1.4.1.2254.2.4.5.9
    dupsOutputLoad2: 1.3.6.1.4.1.2254.2.4.5.11
    dupsOutputVoltage3: 1.3.6.1.4.1.2254.2.4.5.12
    dupsOutputCurrent3: 1.3.6.1.4.1.2254.2.4.5.13
    dupsOutputLoad3: 1.3.6.1.4.1.2254.2.4.5.15
    dupsBatteryCondiction: 1.3.6.1.4.1.2254.2.4.7.1
    dupsBatteryEstimatedTime: 1.3.6.1.4.1.2254.2.4.7.5
    dupsBatteryVoltage: 1.3.6.1.4.1.2254.2.4.7.6
    dupsBatteryCapacity: 1.3.6.1.4.1.2254.2.4.7.8
    dupsTemperature: 1.3.6.1.4.1.2254.2.4.7.9
    dupsAlarmDisconnect: 1.3.6.1.4.1.2254.2.4.9.1
    dupsAlarmUPSFault: 1.3.6.1.4.1.2254.2.4.9.7
    dupsAlarmBatteryGroundFault: 1.3.6.1.4.1.2254.2.4.9.8
    dupsAlarmBatteryTestFail: 1.3.6.1.4.1.2254.2.4.9.10
    dupsAlarmFuseFailure: 1.3.6.1.4.1.2254.2.4.9.11
    dupsAlarmOutputOverload: 1.3.6.1.4.1.2254.2.4.9.12
    dupsAlarmInverterAbnormal: 1.3.6.1.4.1.2254.2.4.9.14
    dupsAlarmRectifierAbnormal: 1.3.6.1.4.1.2254.2.4.9.15
    dupsAlarmOverTemperature: 1.3.6.1.4.1.2254.2.4.9.18
    dupsAlarmChargerFail: 1.3.6.1.4.1.2254.2.4.9.22
    dupsAlarmFanFail: 1.3.6.1.4.1.2254.2.4.9.23
    dupsAlarmEmergencyPowerOff: 1.3.6.1.4.1.2254.2.4.9.27
    dupsEnvTemperature: 1.3.6.1.4.1.2254.2.4.10.1
    dupsEnvHumidity: 1.3.6.1.4.1.2254.2.4.10.2
    dupsAlarmOverEnvTemperature: 1.3.6.1.4.1.2254.2.4.10.9
    dupsAlarmOverEnvHumidity: 1.3.6.1.4.1.2254.2.4.10.10
    dupsAlarmEnvRelay1: 1.3.6.1.4.1.2254.2.4.10.11
    dupsAlarmEnvRelay2: 1.3.6.1.4.1.2254.2.4.10.12
    dupsAlarmEnvRelay3: 1.3.6.1.4.1.2254.2.4.10.13
    dupsAlarmEnvRelay4: 1.3.6.1.4.1.2254.2.4.10.14
device:
  model: [upsIdentModel, dupsIdentModel]
  version: dupsIdentUPSSoftwareVersion
readings:
  - { kind: on_battery, value: "except(dupsOutputSource, 6) == 1" }
  - kind: battery_status
    value: dupsBatteryCondiction
    id: "'upsBattery'"
    ok: [good(0)]
    degraded: [weak(1)]
    failed: [replace(2)]
  # Most cards also have UPS-MIB, which then gives the rest.
  - &own { kind: battery_charge, value: dupsBatteryCapacity / 100, unless: has(upsEstimatedChargeRemaining) }
  - {
      <<: *own,
      kind: battery_time_left,
      value: "upsTimeLeft(dupsBatteryEstimatedTime * 60, dupsOutputSource == 1)",
    }
  - <<: *own
    kind: power_supply_status
    value: dupsOutputSource
    name: Output
    ok: [normal(0), battery(1), reducing(3), boosting(4)]
    degraded: [bypass(2), manualBypass(5)]
    failed: [none(7)]
    left_out: [other(6)]
  - { <<: *own, kind: load, value: dupsOutputLoad1 / 100, name: Output L1 }
  - { <<: *own, kind: voltage, value: dupsBatteryVoltage / 10, name: Battery }
  - { <<: *own, kind: voltage, value: dupsInputVoltage1 / 10, name: Input L1 }
  - { <<: *own, kind: voltage, value: dupsOutputVoltage1 / 10, name: Output L1 }
  - { <<: *own, kind: voltage, value: dupsInputVoltage2 / 10, name: Input L2, when: dupsInputNumLines >= 2 }
  - { <<: *own, kind: voltage, value: dupsInputVoltage3 / 10, name: Input L3, when: dupsInputNumLines >= 3 }
  - {
      <<: *own,
      kind: voltage,
      value: dupsOutputVoltage2 / 10,
      name: Output L2,
      when: dupsOutputNumLines >= 2,
    }
  - {
      <<: *own,
      kind: voltage,
      value: dupsOutputVoltage3 / 10,
      name: Output L3,
      when: dupsOutputNumLines >= 3,
    }
  - { <<: *own, kind: load, value: dupsOutputLoad2 / 100, name: Output L2, when: dupsOutputNumLines >= 2 }
  - { <<: *own, kind: load, value: dupsOutputLoad3 / 100, name: Output L3, when: dupsOutputNumLines >= 3 }
  - { <<: *own, kind: current, value: dupsOutputCurrent1 / 10, name: Output L1 }
  - {
      <<: *own,
      kind: current,
      value: dupsOutputCurrent2 / 10,
      name: Output L2,
      when: dupsOutputNumLines >= 2,
    }
  - {
      <<: *own,
      kind: current,
      value: dupsOutputCurrent3 / 10,
      name: Output L3,
      when: dupsOutputNumLines >= 3,
    }
  - { <<: *own, kind: frequency, value: dupsInputFrequency1 / 10, name: Input L1 }
  - { <<: *own, kind: frequency, value: dupsOutputFrequency / 10, name: Output }
  - { <<: *own, kind: temperature, value: dupsTemperature, name: Battery }
  # Some cards fill UPS-MIB's voltages in tenths.
  - &tenths
    kind: voltage
    value: upsInputVoltage / 10
    when: upsInputVoltage > 1000
    name: upsInput
    partial: true
  - <<: *tenths
    kind: voltage
    value: upsOutputVoltage / 10
    when: upsOutputVoltage > 1000
    name: upsOutput
  - <<: *tenths
    kind: voltage
    value: upsBypassVoltage / 10
    when: upsBypassVoltage > 1000
    name: upsBypass
  - { kind: temperature, value: "except(dupsEnvTemperature, 0)", name: Environment, partial: true }
  - { kind: humidity, value: "except(dupsEnvHumidity, 0) / 100", name: Environment }
  # Names are those of the UPS-MIB profile, so that a card with both MIBs gives each fault once.
  - &failure {
      kind: fan_status,
      value: dupsAlarmFanFail,
      name: UPS fan,
      ok: [off(0)],
      failed: [on(1)],
      partial: true,
    }
  - { <<: *failure, kind: load_status, value: dupsAlarmOutputOverload, name: Output }
  - { <<: *failure, kind: temperature_status, value: dupsAlarmOverTemperature, name: UPS temperature }
  - { <<: *failure, kind: battery_status, value: dupsAlarmChargerFail, name: Battery charger }
  - &alarm {
      kind: alarm_status,
      value: dupsAlarmFuseFailure,
      name: Blown fuse,
      absent: [off(0)],
      failed: [on(1)],
    }
  - { <<: *alarm, value: dupsAlarmInverterAbnormal, name: Inverter failed }
  - { <<: *alarm, value: dupsAlarmEmergencyPowerOff, name: Emergency power off }
  - { <<: *alarm, value: dupsAlarmBatteryGroundFault, name: Battery ground fault }
  - <<: *alarm
    value: dupsAlarmUPSFault
    name: General fault
    unless: dupsAlarmFuseFailure + dupsAlarmInverterAbnormal + dupsAlarmFanFail + dupsAlarmOverTemperature > 0
  - &warning {
      kind: alarm_status,
      value: dupsAlarmDisconnect,
      name: No contact with the UPS,
      absent: [off(0)],
      degraded: [on(1)],
    }
  - { <<: *warning, value: dupsAlarmRectifierAbnormal, name: Rectifier failed }
  - { <<: *warning, value: dupsAlarmBatteryTestFail, name: Self-test failed }
  - { <<: *warning, value: dupsAlarmOverEnvHumidity, name: Humidity }
  - { <<: *warning, value: dupsAlarmEnvRelay1, name: Contact 1 }
  - { <<: *warning, value: dupsAlarmEnvRelay2, name: Contact 2 }
  - { <<: *warning, value: dupsAlarmEnvRelay3, name: Contact 3 }
  - { <<: *warning, value: dupsAlarmEnvRelay4, name: Contact 4 }
  - { <<: *warning, kind: temperature_status, value: dupsAlarmOverEnvTemperature, name: Environment }
