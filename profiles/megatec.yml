vendor: Megatec
description: UPSs with a NetAgent card
enterprises: [935, 13409]
objects:
  XPPC-MIB:
    upsBaseIdentModel: 1.3.6.1.4.1.935.1.1.1.1.1.1
    upsSmartIdentFirmwareRevision: 1.3.6.1.4.1.935.1.1.1.1.2.1
    upsSmartIdentUpsSerialNumber: 1.3.6.1.4.1.935.1.1.1.1.2.3
    upsSmartIdentAgentFirmwareRevision: 1.3.6.1.4.1.935.1.1.1.1.2.4
    upsBaseBatteryStatus: 1.3.6.1.4.1.935.1.1.1.2.1.1
    upsSmartBatteryCapacity: 1.3.6.1.4.1.935.1.1.1.2.2.1
    upsSmartBatteryVoltage: 1.3.6.1.4.1.935.1.1.1.2.2.2
    upsSmartBatteryTemperature: 1.3.6.1.4.1.935.1.1.1.2.2.3
    upsSmartBatteryRunTimeRemaining: 1.3.6.1.4.1.935.1.1.1.2.2.4
    upsSmartBatteryReplaceIndicator: 1.3.6.1.4.1.935.1.1.1.2.2.5
    upsSmartInputLineVoltage: 1.3.6.1.4.1.935.1.1.1.3.2.1
    upsSmartInputFrequency: 1.3.6.1.4.1.935.1.1.1.3.2.4
    upsBaseOutputStatus: 1.3.6.1.4.1.935.1.1.1.4.1.1
    upsSmartOutputVoltage: 1.3.6.1.4.1.935.1.1.1.4.2.1
    upsSmartOutputFrequency: 1.3.6.1.4.1.935.1.1.1.4.2.2
    upsSmartOutputLoad: 1.3.6.1.4.1.935.1.1.1.4.2.3
    upsSmartTestDiagnosticsResults: 1.3.6.1.4.1.935.1.1.1.7.2.3
    upsThreePhaseBatteryCapacityPercentage: 1.3.6.1.4.1.935.1.1.1.8.1.2
    upsThreePhaseBatteryTimeRemain: 1.3.6.1.4.1.935.1.1.1.8.1.3
    upsThreePhaseDCandRectifierStatusBatteryStatus: 1.3.6.1.4.1.935.1.1.1.8.5.5
    upsThreePhaseUPSStaticSwitchMode: 1.3.6.1.4.1.935.1.1.1.8.6.4
    upsThreePhaseFaultStatusEmergencyStop: 1.3.6.1.4.1.935.1.1.1.8.7.1
    upsThreePhaseFaultStatusHighDCShutdown: 1.3.6.1.4.1.935.1.1.1.8.7.2
    upsThreePhaseFaultStatusOverLoad: 1.3.6.1.4.1.935.1.1.1.8.7.4
    upsThreePhaseFaultStatusInverterOutputFail: 1.3.6.1.4.1.935.1.1.1.8.7.5
    upsThreePhaseFaultStatusOverTemperature: 1.3.6.1.4.1.935.1.1.1.8.7.6
    upsThreePhaseFaultStatusShortCircuit: 1.3.6.1.4.1.935.1.1.1.8.7.7
    upsEnvTemperature: 1.3.6.1.4.1.935.1.1.1.9.1.1
    upsEnvHumidity: 1.3.6.1.4.1.935.1.1.1.9.1.2
    upsEnvWater: 1.3.6.1.4.1.935.1.1.1.9.1.3
    upsEnvSmoke: 1.3.6.1.4.1.935.1.1.1.9.1.4
  PROBE-MIB:
    probeStatusHumidity: 1.3.6.1.4.1.13409.1.1.2
device:
  model: upsBaseIdentModel
  version:
    - upsSmartIdentFirmwareRevision
    - upsSmartIdentAgentFirmwareRevision
  serial: upsSmartIdentUpsSerialNumber
readings:
  - kind: on_battery
    value: except(upsBaseOutputStatus, 0, 1) == 3 ?? except(upsThreePhaseDCandRectifierStatusBatteryStatus, 0) == 4
  - kind: power_supply_status
    value: upsBaseOutputStatus
    name: Output
    ok: [onLine(2), onBattery(3), onBoost(4), onBuck(9)]
    degraded: [sleeping(5), onBypass(6), rebooting(7)]
    left_out: [unknown(1), standBy(8)]
  - kind: battery_status
    value: "(upsSmartBatteryReplaceIndicator == 2 ?? false) ? 'failed' : pick(upsBaseBatteryStatus, 1, 'left_out', 2, 'ok', 3, 'degraded')"
    id: "'upsBattery'"
  - { kind: battery_charge, value: upsSmartBatteryCapacity / 100 }
  # Many models make no estimate, and give 0.
  - { kind: battery_time_left, value: "except(upsSmartBatteryRunTimeRemaining, 0)" }
  - { kind: temperature, value: "except(upsSmartBatteryTemperature, 0) / 10", name: Battery }
  - { kind: voltage, value: "except(upsSmartBatteryVoltage, 0) / 10", name: Battery }
  - { kind: voltage, value: upsSmartInputLineVoltage / 10, name: Input }
  - { kind: voltage, value: upsSmartOutputVoltage / 10, name: Output }
  - { kind: frequency, value: upsSmartInputFrequency / 10, name: Input }
  - { kind: frequency, value: upsSmartOutputFrequency / 10, name: Output }
  - { kind: load, value: upsSmartOutputLoad / 100, name: Output }
  - { kind: temperature, value: "except(upsEnvTemperature, 0) / 10", name: Ambient }
  - { kind: humidity, value: "except(upsEnvHumidity, 0) / 100", name: Ambient }
  - { kind: humidity, value: "except(probeStatusHumidity, 0) / 1000", name: Probe }
  - kind: alarm_status
    value: "upsSmartTestDiagnosticsResults == 2 && (upsSmartBatteryReplaceIndicator ?? 1) != 2 ? 'degraded' : 'absent'"
    name: Self-test failed
  # A card gives 0 for the sensors that it lacks, and for all that follows if its UPS has one phase.
  - &danger {
      kind: alarm_status,
      value: upsEnvWater,
      name: Water,
      ok: [normal(1)],
      failed: [abnormal(2)],
      absent: [0],
    }
  - { <<: *danger, value: upsEnvSmoke, name: Smoke }
  - &fault {
      kind: load_status,
      value: upsThreePhaseFaultStatusOverLoad,
      name: Output,
      ok: [no(16)],
      failed: [yes(14)],
      absent: [0],
    }
  - {
      <<: *fault,
      kind: temperature_status,
      value: upsThreePhaseFaultStatusOverTemperature,
      name: UPS temperature,
    }
  - {
      <<: *fault,
      kind: alarm_status,
      value: upsThreePhaseFaultStatusEmergencyStop,
      name: Emergency power off,
    }
  - {
      <<: *fault,
      kind: alarm_status,
      value: upsThreePhaseFaultStatusHighDCShutdown,
      name: DC bus overvoltage,
    }
  - {
      <<: *fault,
      kind: alarm_status,
      value: upsThreePhaseFaultStatusInverterOutputFail,
      name: Inverter failed,
    }
  - { <<: *fault, kind: alarm_status, value: upsThreePhaseFaultStatusShortCircuit, name: Output shorted }
  - {
      kind: power_supply_status,
      value: upsThreePhaseUPSStaticSwitchMode,
      name: Output,
      ok: [invermode(12)],
      degraded: [bypassmode(13)],
      absent: [0],
      fallback: true,
    }
  - { kind: battery_charge, value: "except(upsThreePhaseBatteryCapacityPercentage, 0) / 100", fallback: true }
  - { kind: battery_time_left, value: "except(upsThreePhaseBatteryTimeRemain, 0) * 60", fallback: true }
