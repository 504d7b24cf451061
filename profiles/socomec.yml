vendor: Socomec
description: UPSs with Net Vision 7 and 8, and PDUs
enterprises: [4555]
objects:
  SOCOMECUPS-MIB:
    upsIdentModel: 1.3.6.1.4.1.4555.1.1.7.1.1.1
    upsIdentSerialNumber: 1.3.6.1.4.1.4555.1.1.7.1.1.2
    upsIdentAgentSoftwareVersion: 1.3.6.1.4.1.4555.1.1.7.1.1.5
    upsBatteryStatus: 1.3.6.1.4.1.4555.1.1.7.1.2.1
    upsEstimatedMinutesRemaining: 1.3.6.1.4.1.4555.1.1.7.1.2.3
    upsEstimatedChargeRemaining: 1.3.6.1.4.1.4555.1.1.7.1.2.4
    upsBatteryVoltage: 1.3.6.1.4.1.4555.1.1.7.1.2.5
    upsAmbientTemperature: 1.3.6.1.4.1.4555.1.1.7.1.2.7
    upsInputFrequency: 1.3.6.1.4.1.4555.1.1.7.1.3.2
    upsInputVoltage: 1.3.6.1.4.1.4555.1.1.7.1.3.3.1.2
    upsInputCurrent: 1.3.6.1.4.1.4555.1.1.7.1.3.3.1.3
    upsOutputSource: 1.3.6.1.4.1.4555.1.1.7.1.4.1
    upsOutputFrequency: 1.3.6.1.4.1.4555.1.1.7.1.4.2
    upsOutputVoltage: 1.3.6.1.4.1.4555.1.1.7.1.4.4.1.2
    upsOutputCurrent: 1.3.6.1.4.1.4555.1.1.7.1.4.4.1.3
    upsOutputPercentLoad: 1.3.6.1.4.1.4555.1.1.7.1.4.4.1.4
    upsBypassFrequency: 1.3.6.1.4.1.4555.1.1.7.1.5.1
    upsBypassVoltage: 1.3.6.1.4.1.4555.1.1.7.1.5.3.1.2
    upsAlarmOnBattery: 1.3.6.1.4.1.4555.1.1.7.1.6.3.15
    upsAlarmFansFailure: 1.3.6.1.4.1.4555.1.1.7.1.6.3.32
  SOCOMECPDU-MIB:
    dpduIdentModel: 1.3.6.1.4.1.4555.2.30.1.2
    dpduIdentSerialNumber: 1.3.6.1.4.1.4555.2.30.1.3
    dpduIdentAgentSoftwareVersion: 1.3.6.1.4.1.4555.2.30.1.5
    dpduOutputFrequency: 1.3.6.1.4.1.4555.2.30.2.1
    dpduOutputVoltage1: 1.3.6.1.4.1.4555.2.30.2.2
    dpduOutputCurrent1: 1.3.6.1.4.1.4555.2.30.2.3
    dpduOutputVoltage2: 1.3.6.1.4.1.4555.2.30.2.4
    dpduOutputCurrent2: 1.3.6.1.4.1.4555.2.30.2.5
    dpduOutputVoltage3: 1.3.6.1.4.1.4555.2.30.2.6
    dpduOutputCurrent3: 1.3.6.1.4.1.4555.2.30.2.7
device:
  model: [upsIdentModel, dpduIdentModel]
  version:
    - match(upsIdentAgentSoftwareVersion, ' v(\S+)')
    - dpduIdentAgentSoftwareVersion
  serial: [upsIdentSerialNumber, dpduIdentSerialNumber]
readings:
  # 65535, or ten times that, stands for a value that the UPS does not measure.
  - { kind: on_battery, value: upsAlarmOnBattery != 0 }
  - kind: battery_status
    value: upsBatteryStatus
    id: "'upsBattery'"
    ok: [batteryNormal(2), batteryCharging(3), batteryTest(4), batteryDischarging(5)]
    degraded: [batteryLow(6)]
    failed: [batteryDepleted(7), batteryFailure(8), batteryDisconnected(9)]
    left_out: [unknown(1)]
  - kind: power_supply_status
    value: upsOutputSource
    name: Output
    ok: [onInverter(3), normalMode(4), ecoMode(5), lineInteractive(9), flexMode(10)]
    degraded: [onMaintenBypass(2), onBypass(6), standby(7)]
    failed: [upsOff(8)]
    left_out: [unknown(1)]
  - { kind: fan_status, value: upsAlarmFansFailure, name: Fans, ok: [0], failed: [1] }
  - { kind: battery_charge, value: "except(upsEstimatedChargeRemaining, -1, 65535) / 100" }
  - {
      kind: battery_time_left,
      value: "upsTimeLeft(except(upsEstimatedMinutesRemaining, -1, 65535) * 60, upsAlarmOnBattery != 0)",
    }
  - kind: temperature
    value: except(upsAmbientTemperature, -1, 65535, 655350) / 10
    name: Ambient
    partial: true
  - &measure
    kind: voltage
    value: except(upsBatteryVoltage, -1, 65535, 655350) / 10
    name: Battery
    partial: true
  - { <<: *measure, kind: voltage, value: "except(upsInputVoltage, -1, 65535, 655350) / 10", name: upsInput }
  - <<: *measure
    kind: voltage
    value: except(upsOutputVoltage, -1, 65535, 655350) / 10
    name: upsOutput
  - <<: *measure
    kind: voltage
    value: except(upsBypassVoltage, -1, 65535, 655350) / 10
    name: upsBypass
  - { <<: *measure, kind: current, value: "except(upsInputCurrent, -1, 65535, 655350) / 10", name: upsInput }
  - <<: *measure
    kind: current
    value: except(upsOutputCurrent, -1, 65535, 655350) / 10
    name: upsOutput
  - { <<: *measure, kind: load, value: "except(upsOutputPercentLoad, -1, 65535) / 100", name: upsOutput }
  - <<: *measure
    kind: frequency
    value: except(upsInputFrequency, -1, 65535, 655350) / 10
    name: Input L1
  - <<: *measure
    kind: frequency
    value: except(upsOutputFrequency, -1, 65535, 655350) / 10
    name: Output
  - <<: *measure
    kind: frequency
    value: except(upsBypassFrequency, -1, 65535, 655350) / 10
    name: Bypass
  - { kind: frequency, value: dpduOutputFrequency / 10, name: Output }
  - { kind: voltage, value: dpduOutputVoltage1 / 10, name: L1 }
  - { kind: current, value: dpduOutputCurrent1 / 10, name: L1 }
  - { kind: voltage, value: "except(dpduOutputVoltage2, 0) / 10", name: L2 }
  - { kind: current, value: dpduOutputCurrent2 / 10, when: dpduOutputVoltage2 > 0, name: L2 }
  - { kind: voltage, value: "except(dpduOutputVoltage3, 0) / 10", name: L3 }
  - { kind: current, value: dpduOutputCurrent3 / 10, when: dpduOutputVoltage3 > 0, name: L3 }
