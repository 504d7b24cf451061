vendor: Phoenixtec
description: PowerWalker and other UPSs with an EPPC card
enterprises: [935]
when: matches(sysObjectID, '\.935\.10\.1') || has(upsESystemStatus)
objects:
  EPPC-MIB:
    upsEIdentityModel: 1.3.6.1.4.1.935.10.1.1.1.2
    upsEIdentityUPSFirmwareVerison: 1.3.6.1.4.1.935.10.1.1.1.3
    upsEIndentityUPSSerialNumber: 1.3.6.1.4.1.935.10.1.1.1.4
    upsESystemStatus: 1.3.6.1.4.1.935.10.1.1.2.1
    upsESystemTemperature: 1.3.6.1.4.1.935.10.1.1.2.2
    upsESystemInputFrequency: 1.3.6.1.4.1.935.10.1.1.2.16.1.2
    upsESystemInputVoltage: 1.3.6.1.4.1.935.10.1.1.2.16.1.3
    upsESystemOutputFrequency: 1.3.6.1.4.1.935.10.1.1.2.18.1.2
    upsESystemOutputVoltage: 1.3.6.1.4.1.935.10.1.1.2.18.1.3
    upsESystemOutputLoad: 1.3.6.1.4.1.935.10.1.1.2.18.1.7
    upsEBatteryStatus: 1.3.6.1.4.1.935.10.1.1.3.1
    upsEBatteryEstimatedMinutesRemaining: 1.3.6.1.4.1.935.10.1.1.3.3
    upsEBatteryEstimatedChargeRemaining: 1.3.6.1.4.1.935.10.1.1.3.4
    upsEPositiveBatteryVoltage: 1.3.6.1.4.1.935.10.1.1.3.5
    upsEEnvironmentCurrentTemperature: 1.3.6.1.4.1.935.10.1.1.6.1.1
device:
  model: upsEIdentityModel
  version: upsEIdentityUPSFirmwareVerison
  serial: upsEIndentityUPSSerialNumber
readings:
  - { kind: on_battery, value: "except(upsESystemStatus, 13) == 5" }
  - kind: power_supply_status
    value: upsESystemStatus
    name: Output
    ok: [line(4), battery(5), battery-test(6), converter(8), eco(9), on-booster(11), on-reducer(12)]
    degraded: [stand-by(2), by-pass(3)]
    failed: [fault(7), shutdown(10)]
    left_out: [power-on(1), other(13)]
  - kind: battery_status
    value: upsEBatteryStatus
    name: Battery
    ok: [batteryNormal(2), batteryDischarging(5)]
    degraded: [batteryLow(3)]
    failed: [batteryDepleted(4), batteryFailure(6)]
    left_out: [unknown(1)]
  - { kind: battery_charge, value: "except(upsEBatteryEstimatedChargeRemaining, -1) / 100" }
  - {
      kind: battery_time_left,
      value: "upsTimeLeft(except(upsEBatteryEstimatedMinutesRemaining, -1) * 60, upsESystemStatus == 5)",
    }
  - { kind: voltage, value: "except(upsEPositiveBatteryVoltage, -1) / 10", name: Battery }
  - { kind: temperature, value: "except(upsESystemTemperature, -1) / 10", name: UPS }
  - { kind: temperature, value: "except(upsEEnvironmentCurrentTemperature, -1) / 10", name: Ambient }
  - &voltage { kind: voltage, value: "except(upsESystemInputVoltage, -1) / 10", name: "'Input L' + index" }
  - { <<: *voltage, kind: frequency, value: "except(upsESystemInputFrequency, -1) / 10" }
  - &voltage2 { kind: voltage, value: "except(upsESystemOutputVoltage, -1) / 10", name: "'Output L' + index" }
  - { <<: *voltage2, kind: frequency, value: "except(upsESystemOutputFrequency, -1) / 10" }
  - { <<: *voltage2, kind: load, value: "except(upsESystemOutputLoad, -1) / 100" }
