vendor: Sinetica
description: UPS controllers
enterprises: [13891]
objects:
  UPS-MIB:
    upsBatteryStatus: 1.3.6.1.4.1.13891.101.2.1
    upsEstimatedMinutesRemaining: 1.3.6.1.4.1.13891.101.2.3
    upsEstimatedChargeRemaining: 1.3.6.1.4.1.13891.101.2.4
    upsBatteryVoltage: 1.3.6.1.4.1.13891.101.2.5
    upsInputFrequency: 1.3.6.1.4.1.13891.101.3.3.1.2
    upsInputVoltage: 1.3.6.1.4.1.13891.101.3.3.1.3
    upsOutputSource: 1.3.6.1.4.1.13891.101.4.1
    upsOutputVoltage: 1.3.6.1.4.1.13891.101.4.4.1.2
    upsOutputCurrent: 1.3.6.1.4.1.13891.101.4.4.1.3
    upsOutputPower: 1.3.6.1.4.1.13891.101.4.4.1.4
    upsOutputPercentLoad: 1.3.6.1.4.1.13891.101.4.4.1.5
    upsBypassFrequency: 1.3.6.1.4.1.13891.101.5.1
device:
  model: match(sysDescr, 'H/w (\S+)')
  version: match(sysDescr, 'App\. ([\d.]+)')
readings:
  - { kind: on_battery, value: "except(upsOutputSource, 1) == 5" }
  - kind: battery_status
    value: upsBatteryStatus
    name: Battery
    ok: [batteryNormal(2)]
    degraded: [batteryLow(3)]
    failed: [batteryDepleted(4)]
    left_out: [unknown(1)]
  - { kind: battery_charge, value: upsEstimatedChargeRemaining / 100 }
  - { kind: battery_time_left, value: "except(upsEstimatedMinutesRemaining, 0) * 60" }
  - { kind: voltage, value: upsBatteryVoltage / 10, name: Battery }
  - { kind: frequency, value: upsBypassFrequency / 10, name: Bypass }
  # The MIB says tenths of a volt, but the agent gives whole volts, as in UPS-MIB.
  - &voltage { kind: voltage, value: upsInputVoltage, name: "'Input L' + index" }
  - { <<: *voltage, kind: frequency, value: "except(upsInputFrequency, 0) / 10" }
  - &voltage2 { kind: voltage, value: upsOutputVoltage, name: "'Output L' + index" }
  - { <<: *voltage2, kind: current, value: upsOutputCurrent / 10 }
  - { <<: *voltage2, kind: power, value: upsOutputPower }
  - { <<: *voltage2, kind: load, value: upsOutputPercentLoad / 100 }
