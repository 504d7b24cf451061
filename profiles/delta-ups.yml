vendor: Delta
description: UPSs
mib_only: true
enterprises: [2254]
objects:
  DeltaUPS-MIB:
    dupsIdentModel: 1.3.6.1.4.1.2254.2.4.1.2
    dupsIdentUPSSoftwareVersion: 1.3.6.1.4.1.2254.2.4.1.3
    dupsInputVoltage1: 1.3.6.1.4.1.2254.2.4.4.3
    dupsOutputSource: 1.3.6.1.4.1.2254.2.4.5.1
    dupsOutputVoltage1: 1.3.6.1.4.1.2254.2.4.5.4
    dupsOutputLoad1: 1.3.6.1.4.1.2254.2.4.5.7
    dupsBatteryCondiction: 1.3.6.1.4.1.2254.2.4.7.1
    dupsBatteryEstimatedTime: 1.3.6.1.4.1.2254.2.4.7.5
    dupsBatteryVoltage: 1.3.6.1.4.1.2254.2.4.7.6
    dupsBatteryCapacity: 1.3.6.1.4.1.2254.2.4.7.8
    dupsTemperature: 1.3.6.1.4.1.2254.2.4.7.9
    dupsEnvTemperature: 1.3.6.1.4.1.2254.2.4.10.1
    dupsEnvHumidity: 1.3.6.1.4.1.2254.2.4.10.2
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
