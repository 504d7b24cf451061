vendor: Ingrasys
description: UPSs with a USHA or WebPower card
enterprises: [2468]
when: matches(sysObjectID, '\.2468\.1\.2\.') || has(upsBatteryGroupStatus)
objects:
  USHA-MIB:
    upsIdentGroupModel: 1.3.6.1.4.1.2468.1.2.1.1.1.2
    upsBatteryGroupStatus: 1.3.6.1.4.1.2468.1.2.1.1.2.1
    upsBatteryGroupEstimatedMinutesRemaining: 1.3.6.1.4.1.2468.1.2.1.1.2.3
    upsBatteryGroupEstimatedChargeRemaining: 1.3.6.1.4.1.2468.1.2.1.1.2.4
    upsBatteryGroupVoltage: 1.3.6.1.4.1.2468.1.2.1.1.2.5
    upsBatteryGroupTemperature: 1.3.6.1.4.1.2468.1.2.1.1.2.7
    upsInputGroupFrequency: 1.3.6.1.4.1.2468.1.2.1.1.3.3.1.2
    upsInputGroupVoltage: 1.3.6.1.4.1.2468.1.2.1.1.3.3.1.3
    upsOutputGroupSource: 1.3.6.1.4.1.2468.1.2.1.1.4.1
    upsOutputGroupVoltage: 1.3.6.1.4.1.2468.1.2.1.1.4.4.1.2
    upsOutputGroupPercentLoad: 1.3.6.1.4.1.2468.1.2.1.1.4.4.1.5
device:
  model: upsIdentGroupModel
  version: match(sysDescr, ' v(\d\S+)')
  serial: match(sysDescr, 'SN (\w+)')
readings:
  - kind: on_battery
    value: except(upsOutputGroupSource, 1) == 5 ?? except(upsBatteryGroupStatus, 1) == 5
  - kind: power_supply_status
    value: upsOutputGroupSource
    name: Output
    ok: [normal(3), battery(5), booster(6), reducer(7)]
    degraded: [bypass(4)]
    failed: [none(2)]
    left_out: [other(1)]
  - kind: battery_status
    value: upsBatteryGroupStatus
    name: Battery
    ok: [batteryNormal(2), batteryDischarging(5)]
    degraded: [batteryLow(3)]
    failed: [batteryDepleted(4), batteryFailure(6)]
    left_out: [unknown(1)]
  - { kind: battery_charge, value: "except(upsBatteryGroupEstimatedChargeRemaining, -1) / 100" }
  - { kind: battery_time_left, value: "except(upsBatteryGroupEstimatedMinutesRemaining, -1, 0) * 60" }
  - { kind: voltage, value: "except(upsBatteryGroupVoltage, -1) / 10", name: Battery }
  - { kind: temperature, value: "except(upsBatteryGroupTemperature, -1, 0) / 10", name: Battery }
  - &voltage { kind: voltage, value: "except(upsInputGroupVoltage, -1) / 10", name: "'Input L' + index" }
  - { <<: *voltage, kind: frequency, value: "except(upsInputGroupFrequency, -1) / 10" }
  - &voltage2 { kind: voltage, value: "except(upsOutputGroupVoltage, -1) / 10", name: "'Output L' + index" }
  - { <<: *voltage2, kind: load, value: "except(upsOutputGroupPercentLoad, -1) / 100" }
