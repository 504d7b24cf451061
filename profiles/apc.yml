vendor: APC
description: UPSs, rack PDUs, transfer switches, cooling units and environment monitors
enterprises: [318]
objects:
  PowerNet-MIB:
    upsBasicIdentModel: 1.3.6.1.4.1.318.1.1.1.1.1.1
    upsAdvIdentFirmwareRevision: 1.3.6.1.4.1.318.1.1.1.1.2.1
    upsAdvIdentSerialNumber: 1.3.6.1.4.1.318.1.1.1.1.2.3
    upsBasicBatteryStatus: 1.3.6.1.4.1.318.1.1.1.2.1.1
    upsAdvBatteryCapacity: 1.3.6.1.4.1.318.1.1.1.2.2.1
    upsAdvBatteryTemperature: 1.3.6.1.4.1.318.1.1.1.2.2.2
    upsAdvBatteryRunTimeRemaining: 1.3.6.1.4.1.318.1.1.1.2.2.3
    upsAdvBatteryReplaceIndicator: 1.3.6.1.4.1.318.1.1.1.2.2.4
    upsAdvBatteryActualVoltage: 1.3.6.1.4.1.318.1.1.1.2.2.8
    upsHighPrecBatteryCapacity: 1.3.6.1.4.1.318.1.1.1.2.3.1
    upsHighPrecBatteryTemperature: 1.3.6.1.4.1.318.1.1.1.2.3.2
    upsHighPrecBatteryActualVoltage: 1.3.6.1.4.1.318.1.1.1.2.3.4
    upsAdvInputLineVoltage: 1.3.6.1.4.1.318.1.1.1.3.2.1
    upsAdvInputFrequency: 1.3.6.1.4.1.318.1.1.1.3.2.4
    upsHighPrecInputLineVoltage: 1.3.6.1.4.1.318.1.1.1.3.3.1
    upsHighPrecInputFrequency: 1.3.6.1.4.1.318.1.1.1.3.3.4
    upsBasicOutputStatus: 1.3.6.1.4.1.318.1.1.1.4.1.1
    upsAdvOutputVoltage: 1.3.6.1.4.1.318.1.1.1.4.2.1
    upsAdvOutputFrequency: 1.3.6.1.4.1.318.1.1.1.4.2.2
    upsAdvOutputLoad: 1.3.6.1.4.1.318.1.1.1.4.2.3
    upsAdvOutputCurrent: 1.3.6.1.4.1.318.1.1.1.4.2.4
    upsAdvOutputActivePower: 1.3.6.1.4.1.318.1.1.1.4.2.8
    upsHighPrecOutputVoltage: 1.3.6.1.4.1.318.1.1.1.4.3.1
    upsHighPrecOutputFrequency: 1.3.6.1.4.1.318.1.1.1.4.3.2
    upsHighPrecOutputLoad: 1.3.6.1.4.1.318.1.1.1.4.3.3
    upsHighPrecOutputCurrent: 1.3.6.1.4.1.318.1.1.1.4.3.4
    upsHighPrecOutputEnergyUsage: 1.3.6.1.4.1.318.1.1.1.4.3.6
    upsPhaseNumInputPhases: 1.3.6.1.4.1.318.1.1.1.9.2.2.1.2
    upsPhaseInputVoltage: 1.3.6.1.4.1.318.1.1.1.9.2.3.1.3
    upsPhaseInputCurrent: 1.3.6.1.4.1.318.1.1.1.9.2.3.1.6
    upsPhaseNumOutputPhases: 1.3.6.1.4.1.318.1.1.1.9.3.2.1.2
    upsPhaseOutputVoltage: 1.3.6.1.4.1.318.1.1.1.9.3.3.1.3
    upsPhaseOutputCurrent: 1.3.6.1.4.1.318.1.1.1.9.3.3.1.4
    upsPhaseOutputPercentLoad: 1.3.6.1.4.1.318.1.1.1.9.3.3.1.10
    mUpsEnvironAmbientTemperature: 1.3.6.1.4.1.318.1.1.2.1.1
    mUpsEnvironRelativeHumidity: 1.3.6.1.4.1.318.1.1.2.1.2
    sPDUIdentModelNumber: 1.3.6.1.4.1.318.1.1.4.1.4
    atsStatusSourceAStatus: 1.3.6.1.4.1.318.1.1.8.5.1.12
    atsStatusSourceBStatus: 1.3.6.1.4.1.318.1.1.8.5.1.13
    atsInputVoltage: 1.3.6.1.4.1.318.1.1.8.5.3.3.1.3
    atsOutputVoltage: 1.3.6.1.4.1.318.1.1.8.5.4.3.1.3
    atsOutputCurrent: 1.3.6.1.4.1.318.1.1.8.5.4.3.1.4
    iemStatusProbeName: 1.3.6.1.4.1.318.1.1.10.2.3.2.1.2
    iemStatusProbeStatus: 1.3.6.1.4.1.318.1.1.10.2.3.2.1.3
    iemStatusProbeCurrentTemp: 1.3.6.1.4.1.318.1.1.10.2.3.2.1.4
    iemStatusProbeTempUnits: 1.3.6.1.4.1.318.1.1.10.2.3.2.1.5
    iemStatusProbeCurrentHumid: 1.3.6.1.4.1.318.1.1.10.2.3.2.1.6
    emsStatusSysTempUnits: 1.3.6.1.4.1.318.1.1.10.3.12.11
    emsProbeStatusProbeName: 1.3.6.1.4.1.318.1.1.10.3.13.1.1.2
    emsProbeStatusProbeTemperature: 1.3.6.1.4.1.318.1.1.10.3.13.1.1.3
    emsProbeStatusProbeHumidity: 1.3.6.1.4.1.318.1.1.10.3.13.1.1.6
    emsProbeStatusProbeCommStatus: 1.3.6.1.4.1.318.1.1.10.3.13.1.1.10
    memSensorsStatusSysTempUnits: 1.3.6.1.4.1.318.1.1.10.4.2.1
    memSensorsStatusSensorName: 1.3.6.1.4.1.318.1.1.10.4.2.3.1.3
    memSensorsTemperature: 1.3.6.1.4.1.318.1.1.10.4.2.3.1.5
    memSensorsHumidity: 1.3.6.1.4.1.318.1.1.10.4.2.3.1.6
    memSensorsCommStatus: 1.3.6.1.4.1.318.1.1.10.4.2.3.1.7
    wirelessSensorStatusName: 1.3.6.1.4.1.318.1.1.10.5.1.1.1.3
    wirelessSensorStatusTemperature: 1.3.6.1.4.1.318.1.1.10.5.1.1.1.5
    wirelessSensorStatusHumidity: 1.3.6.1.4.1.318.1.1.10.5.1.1.1.8
    wirelessSensorStatusCommStatus: 1.3.6.1.4.1.318.1.1.10.5.1.1.1.11
    rPDULoadPhaseConfigNearOverloadThreshold: 1.3.6.1.4.1.318.1.1.12.2.2.1.1.3
    rPDULoadPhaseConfigOverloadThreshold: 1.3.6.1.4.1.318.1.1.12.2.2.1.1.4
    rPDULoadStatusLoad: 1.3.6.1.4.1.318.1.1.12.2.3.1.1.2
    rPDULoadStatusLoadState: 1.3.6.1.4.1.318.1.1.12.2.3.1.1.3
    rPDULoadStatusBankNumber: 1.3.6.1.4.1.318.1.1.12.2.3.1.1.5
    rPDULoadBankConfigNearOverloadThreshold: 1.3.6.1.4.1.318.1.1.12.2.4.1.1.3
    rPDULoadBankConfigOverloadThreshold: 1.3.6.1.4.1.318.1.1.12.2.4.1.1.4
    rPDUPowerSupply1Status: 1.3.6.1.4.1.318.1.1.12.4.1.1
    rPDUPowerSupply2Status: 1.3.6.1.4.1.318.1.1.12.4.1.2
    xPDUMainInputVoltageLtoL: 1.3.6.1.4.1.318.1.1.15.3.1.4.1.2
    xPDUSystemOutputFrequency: 1.3.6.1.4.1.318.1.1.15.3.4.1
    xPDUSystemOutputNeutralCurrent: 1.3.6.1.4.1.318.1.1.15.3.4.2
    xPDUSystemOutputTotalPower: 1.3.6.1.4.1.318.1.1.15.3.4.3
    xPDUSystemOutputVoltageLtoL: 1.3.6.1.4.1.318.1.1.15.3.4.14.1.2
    xPDUSystemOutputVoltageLtoN: 1.3.6.1.4.1.318.1.1.15.3.4.14.1.3
    xPDUSystemOutputPhaseCurrent: 1.3.6.1.4.1.318.1.1.15.3.4.14.1.4
    xPDUSystemOutputPower: 1.3.6.1.4.1.318.1.1.15.3.4.14.1.5
    xPDUTransformTempStatus: 1.3.6.1.4.1.318.1.1.15.7.2
    xPDUCoolingFanStatus: 1.3.6.1.4.1.318.1.1.15.7.3
    isxModularDistModuleInfoAlarmStatus: 1.3.6.1.4.1.318.1.1.22.2.2.1.2
    isxModularPduTransformerTempStatus: 1.3.6.1.4.1.318.1.1.23.3.2
    isxModularPduFanStatus: 1.3.6.1.4.1.318.1.1.23.3.3
    uioSensorStatusSensorName: 1.3.6.1.4.1.318.1.1.25.1.2.1.3
    uioSensorStatusTemperatureDegC: 1.3.6.1.4.1.318.1.1.25.1.2.1.6
    uioSensorStatusHumidity: 1.3.6.1.4.1.318.1.1.25.1.2.1.7
    uioSensorStatusCommStatus: 1.3.6.1.4.1.318.1.1.25.1.2.1.10
    rPDU2IdentModelNumber: 1.3.6.1.4.1.318.1.1.26.2.1.8
    rPDU2DeviceConfigNearOverloadPowerThreshold: 1.3.6.1.4.1.318.1.1.26.4.1.1.8
    rPDU2DeviceConfigOverloadPowerThreshold: 1.3.6.1.4.1.318.1.1.26.4.1.1.9
    rPDU2DeviceStatusLoadState: 1.3.6.1.4.1.318.1.1.26.4.3.1.4
    rPDU2DeviceStatusPower: 1.3.6.1.4.1.318.1.1.26.4.3.1.5
    rPDU2DeviceStatusEnergy: 1.3.6.1.4.1.318.1.1.26.4.3.1.9
    rPDU2DeviceStatusPowerSupplyAlarm: 1.3.6.1.4.1.318.1.1.26.4.3.1.12
    rPDU2PhaseConfigNearOverloadCurrentThreshold: 1.3.6.1.4.1.318.1.1.26.6.1.1.6
    rPDU2PhaseConfigOverloadCurrentThreshold: 1.3.6.1.4.1.318.1.1.26.6.1.1.7
    rPDU2PhaseStatusLoadState: 1.3.6.1.4.1.318.1.1.26.6.3.1.4
    rPDU2PhaseStatusCurrent: 1.3.6.1.4.1.318.1.1.26.6.3.1.5
    rPDU2PhaseStatusVoltage: 1.3.6.1.4.1.318.1.1.26.6.3.1.6
    rPDU2BankConfigNearOverloadCurrentThreshold: 1.3.6.1.4.1.318.1.1.26.8.1.1.6
    rPDU2BankConfigOverloadCurrentThreshold: 1.3.6.1.4.1.318.1.1.26.8.1.1.7
    rPDU2BankStatusLoadState: 1.3.6.1.4.1.318.1.1.26.8.3.1.4
    rPDU2BankStatusCurrent: 1.3.6.1.4.1.318.1.1.26.8.3.1.5
    rPDU2OutletMeteredStatusName: 1.3.6.1.4.1.318.1.1.26.9.4.3.1.3
    rPDU2OutletMeteredStatusState: 1.3.6.1.4.1.318.1.1.26.9.4.3.1.5
    rPDU2OutletMeteredStatusCurrent: 1.3.6.1.4.1.318.1.1.26.9.4.3.1.6
    rPDU2OutletMeteredStatusPower: 1.3.6.1.4.1.318.1.1.26.9.4.3.1.7
    rPDU2SensorTempHumidityStatusName: 1.3.6.1.4.1.318.1.1.26.10.2.2.1.3
    rPDU2SensorTempHumidityStatusCommStatus: 1.3.6.1.4.1.318.1.1.26.10.2.2.1.6
    rPDU2SensorTempHumidityStatusTempC: 1.3.6.1.4.1.318.1.1.26.10.2.2.1.8
    rPDU2SensorTempHumidityStatusRelativeHumidity: 1.3.6.1.4.1.318.1.1.26.10.2.2.1.10
    coolingUnitStatusAnalogDescription: 1.3.6.1.4.1.318.1.1.27.1.4.1.2.1.2
    coolingUnitStatusAnalogValue: 1.3.6.1.4.1.318.1.1.27.1.4.1.2.1.3
    coolingUnitStatusAnalogUnits: 1.3.6.1.4.1.318.1.1.27.1.4.1.2.1.4
    coolingUnitStatusAnalogScale: 1.3.6.1.4.1.318.1.1.27.1.4.1.2.1.5
cached: [coolingUnitStatusAnalogUnits, coolingUnitStatusAnalogScale]
let:
  phase: "'L' + arc(-1)"
  analog: coolingUnitStatusAnalogValue / coolingUnitStatusAnalogScale
  isFahrenheit: (memSensorsStatusSysTempUnits ?? 1) == 2
  circuit: "(rPDULoadStatusBankNumber ?? 0) > 0 ? 'Bank ' + rPDULoadStatusBankNumber : 'Phase ' + index"
  circuitLimit(ofBank, ofPhase): "(rPDULoadStatusBankNumber ?? 0) > 0 ? at(rPDULoadStatusBankNumber, ofBank) : at(index, ofPhase)"
device:
  model:
    [upsBasicIdentModel, rPDU2IdentModelNumber, sPDUIdentModelNumber, "match(sysDescr, '^APC (.+?) \\(')"]
  version: [upsAdvIdentFirmwareRevision, "match(sysDescr, 'AF1: ?v(\\S+)')"]
  serial: [upsAdvIdentSerialNumber, "match(sysDescr, 'SN: *(\\w+)')"]
# The agent gives -1, or the largest Gauge32, for what a model does not measure.
readings:
  - kind: on_battery
    value: oneOf(except(upsBasicOutputStatus, 1), 3)
  - kind: power_supply_status
    value: upsBasicOutputStatus
    name: Output
    ok:
      [
        onLine(2),
        onBattery(3),
        onSmartBoost(4),
        onSmartTrim(12),
        ecoMode(13),
        hotStandby(14),
        onBatteryTest(15),
        powerSavingMode(18),
        eConversion(20),
        distributedEnergyReserve(27),
        selfTest(28),
      ]
    degraded:
      [
        timedSleeping(5),
        softwareBypass(6),
        rebooting(8),
        switchedBypass(9),
        sleepingUntilPowerReturn(11),
        emergencyStaticBypass(16),
        staticBypassStandby(17),
        inverterStandby(25),
        chargerOnly(26),
      ]
    failed: [off(7), hardwareFailureBypass(10)]
    left_out:
      [
        unknown(1),
        spotMode(19),
        chargerSpotmode(21),
        inverterSpotmode(22),
        activeLoad(23),
        batteryDischargeSpotmode(24),
      ]
  - kind: battery_status
    value: >-
      (upsAdvBatteryReplaceIndicator == 2 ?? false) ? 'failed'
      : pick(except(upsBasicBatteryStatus, 1), 2, 'ok', 3, 'degraded', 4, 'failed', 5, 'failed') ?? pick(upsAdvBatteryReplaceIndicator, 1, 'ok', 2, 'failed')
    id: "'upsBattery'"
  # 0 stands for "not supported", unless the battery is in use or low.
  - kind: battery_charge
    value: >-
      except(upsHighPrecBatteryCapacity, 0) / 1000 ?? except(upsAdvBatteryCapacity, 0) / 100
      ?? (upsBasicOutputStatus == 3 || upsBasicBatteryStatus == 3 ? upsAdvBatteryCapacity : '')
  - {
      kind: battery_time_left,
      value: "upsTimeLeft(except(upsAdvBatteryRunTimeRemaining, 4294967295) / 100, upsBasicOutputStatus == 3)",
    }
  - {
      kind: temperature,
      value: "except(upsHighPrecBatteryTemperature, 4294967295) / 10 ?? except(upsAdvBatteryTemperature, 4294967295)",
      name: Battery,
      partial: true,
    }
  - {
      kind: voltage,
      value: "except(upsHighPrecBatteryActualVoltage, -1) / 10 ?? except(upsAdvBatteryActualVoltage, -1)",
      name: Battery,
    }
  - { kind: voltage, value: upsHighPrecInputLineVoltage / 10 ?? upsAdvInputLineVoltage, name: Input }
  - { kind: voltage, value: upsHighPrecOutputVoltage / 10 ?? upsAdvOutputVoltage, name: Output }
  - { kind: frequency, value: upsHighPrecInputFrequency / 10 ?? upsAdvInputFrequency, name: Input }
  - { kind: frequency, value: upsHighPrecOutputFrequency / 10 ?? upsAdvOutputFrequency, name: Output }
  - { kind: current, value: upsHighPrecOutputCurrent / 10 ?? upsAdvOutputCurrent, name: Output }
  - { kind: load, value: upsHighPrecOutputLoad / 1000 ?? upsAdvOutputLoad / 100 }
  - { kind: power, value: "except(upsAdvOutputActivePower, -1)", name: Output }
  - { kind: energy, value: "except(upsHighPrecOutputEnergyUsage, 0, 4294967295) * 36000", name: Output }
  # A single-phase UPS repeats the values above in its phase tables.
  - &input {
      kind: voltage,
      when: "upsPhaseNumInputPhases[arc(1)] > 1",
      value: "except(upsPhaseInputVoltage, -1)",
      name: "'Input ' + arc(1) + ' ' + phase",
    }
  - { <<: *input, kind: current, value: "except(upsPhaseInputCurrent, -1) / 10" }
  - &output {
      kind: voltage,
      when: "upsPhaseNumOutputPhases[arc(1)] > 1",
      value: "except(upsPhaseOutputVoltage, -1)",
      name: "'Output ' + phase",
    }
  - { <<: *output, kind: current, value: "except(upsPhaseOutputCurrent, -1) / 10" }
  - { <<: *output, kind: load, value: "except(upsPhaseOutputPercentLoad, -1) / 100" }

  - kind: power
    value: except(rPDU2DeviceStatusPower, -1) * 10
    name: "'PDU ' + index"
    limits:
      high_degraded: rPDU2DeviceConfigNearOverloadPowerThreshold * 100
      high_critical: rPDU2DeviceConfigOverloadPowerThreshold * 100
  - { kind: energy, value: "except(rPDU2DeviceStatusEnergy, -1) * 360000", name: "'PDU ' + index" }
  - {
      kind: power_supply_status,
      value: rPDU2DeviceStatusPowerSupplyAlarm,
      name: "'PDU ' + index",
      ok: [normal(1)],
      failed: [alarm(2)],
    }
  - &supply
    kind: power_supply_status
    value: rPDUPowerSupply1Status
    name: Supply 1
    unless: count(rPDU2DeviceStatusPowerSupplyAlarm) > 0
    ok: [powerSupplyOneOk(1)]
    failed: [powerSupplyOneFailed(2)]
  - {
      <<: *supply,
      value: rPDUPowerSupply2Status,
      name: Supply 2,
      ok: [powerSupplyTwoOk(1)],
      failed: [powerSupplyTwoFailed(2)],
      absent: [powerSupplyTwoNotPresent(3)],
    }
  - { kind: voltage, value: "except(rPDU2PhaseStatusVoltage, -1)", name: "'Phase ' + index" }
  - kind: current
    value: except(rPDU2PhaseStatusCurrent, -1) / 10
    name: "'Phase ' + index"
    limits:
      high_degraded: rPDU2PhaseConfigNearOverloadCurrentThreshold
      high_critical: rPDU2PhaseConfigOverloadCurrentThreshold
  - kind: current
    value: except(rPDU2BankStatusCurrent, -1) / 10
    name: "'Bank ' + index"
    limits:
      high_degraded: rPDU2BankConfigNearOverloadCurrentThreshold
      high_critical: rPDU2BankConfigOverloadCurrentThreshold
  - { kind: current, value: rPDU2OutletMeteredStatusCurrent / 10, name: rPDU2OutletMeteredStatusName }
  - { kind: power, value: rPDU2OutletMeteredStatusPower, name: rPDU2OutletMeteredStatusName }
  - kind: current
    value: rPDULoadStatusLoad / 10
    name: circuit
    limits:
      high_degraded: circuitLimit(rPDULoadBankConfigNearOverloadThreshold, rPDULoadPhaseConfigNearOverloadThreshold)
      high_critical: circuitLimit(rPDULoadBankConfigOverloadThreshold, rPDULoadPhaseConfigOverloadThreshold)
    fallback: true
  - &overload
    kind: load_status
    value: rPDU2PhaseStatusLoadState
    name: "'Phase ' + index"
    ok: [lowLoad(1), normal(2)]
    degraded: [nearOverload(3)]
    failed: [overload(4)]
  - { <<: *overload, value: rPDU2BankStatusLoadState, name: "'Bank ' + index" }
  - kind: load_status
    value: rPDULoadStatusLoadState
    name: circuit
    ok: [phaseLoadNormal(1), phaseLoadLow(2)]
    degraded: [phaseLoadNearOverload(3)]
    failed: [phaseLoadOverload(4)]
    fallback: true
  - {
      <<: *overload,
      value: rPDU2DeviceStatusLoadState,
      name: "'PDU ' + index",
      left_out: [notsupported(5), -1],
    }
  - { <<: *overload, value: rPDU2OutletMeteredStatusState, name: rPDU2OutletMeteredStatusName }
  - { kind: voltage, value: "except(atsInputVoltage, -1)", name: "'Source ' + pick(arc(1), 1, 'A', 2, 'B')" }
  - { kind: voltage, value: "except(atsOutputVoltage, -1)", name: "'Output ' + arc(2)" }
  - { kind: current, value: "except(atsOutputCurrent, -1) / 10", name: "'Output ' + arc(2)" }
  - {
      kind: power_supply_status,
      value: atsStatusSourceAStatus,
      name: Source A,
      ok: [ok(2)],
      failed: [fail(1)],
    }
  - {
      kind: power_supply_status,
      value: atsStatusSourceBStatus,
      name: Source B,
      ok: [ok(2)],
      failed: [fail(1)],
    }
  - {
      kind: voltage,
      value: "except(xPDUMainInputVoltageLtoL, -1) / 10",
      name: "'Input ' + phase + ' to line'",
    }
  - {
      kind: voltage,
      value: "except(xPDUSystemOutputVoltageLtoL, -1) / 10",
      name: "'Output ' + phase + ' to line'",
    }
  - { kind: voltage, value: "except(xPDUSystemOutputVoltageLtoN, -1) / 10", name: "'Output ' + phase" }
  - { kind: current, value: xPDUSystemOutputPhaseCurrent / 10, name: "'Output ' + phase" }
  - { kind: current, value: "except(xPDUSystemOutputNeutralCurrent, -1) / 10", name: Neutral }
  - { kind: power, value: xPDUSystemOutputPower * 100, name: "'Output ' + phase" }
  - { kind: power, value: xPDUSystemOutputTotalPower * 100, name: Output }
  - { kind: frequency, value: xPDUSystemOutputFrequency / 10, name: Output }
  - &transformer
    kind: temperature_status
    value: xPDUTransformTempStatus ?? isxModularPduTransformerTempStatus
    name: Transformer
    ok: [normal(1)]
    failed: [overtemp(2)]
    absent: [noTransformerPresent(3)]
    left_out: [unknown(4)]
  - {
      <<: *transformer,
      kind: fan_status,
      value: xPDUCoolingFanStatus ?? isxModularPduFanStatus,
      name: Fans,
      failed: [failed(2)],
      absent: [noCoolingFansPresent(3)],
    }
  - kind: alarm_status
    value: isxModularDistModuleInfoAlarmStatus
    name: "'Distribution module ' + index"
    ok: [normal(1)]
    degraded: [warning(2)]
    failed: [critical(3)]
    absent: [notPresent(4)]
    left_out: [unknown(5)]

  - &probe {
      kind: temperature,
      value: rPDU2SensorTempHumidityStatusTempC / 10,
      unless: rPDU2SensorTempHumidityStatusCommStatus != 2,
      name: rPDU2SensorTempHumidityStatusName,
    }
  - { <<: *probe, kind: humidity, value: "except(rPDU2SensorTempHumidityStatusRelativeHumidity, -1) / 100" }
  - &port {
      kind: temperature,
      value: "except(uioSensorStatusTemperatureDegC, -1)",
      unless: uioSensorStatusCommStatus != 2,
      name: uioSensorStatusSensorName,
    }
  - { <<: *port, kind: humidity, value: "except(uioSensorStatusHumidity, -1) / 100" }
  - &integrated
    kind: temperature
    value: "iemStatusProbeTempUnits == 2 ? fromFahrenheit(iemStatusProbeCurrentTemp) : iemStatusProbeCurrentTemp"
    unless: iemStatusProbeStatus == 1 || count(uioSensorStatusTemperatureDegC) > 0
    name: iemStatusProbeName
  - { <<: *integrated, kind: humidity, value: "except(iemStatusProbeCurrentHumid, -1, 0) / 100" }
  - &module
    kind: temperature
    value: "isFahrenheit ? fromFahrenheit(memSensorsTemperature) : memSensorsTemperature"
    unless: memSensorsCommStatus != 2
    name: memSensorsStatusSensorName
  - { <<: *module, kind: humidity, value: "except(memSensorsHumidity, -1, 0) / 100" }
  - &unit
    kind: temperature
    value: "(emsStatusSysTempUnits ?? 1) == 2 ? fromFahrenheit(emsProbeStatusProbeTemperature) : emsProbeStatusProbeTemperature"
    unless: emsProbeStatusProbeCommStatus != 2
    name: emsProbeStatusProbeName
    fallback: true
  - { <<: *unit, kind: humidity, value: "except(emsProbeStatusProbeHumidity, -1, 0) / 100" }
  - {
      kind: temperature,
      value: "except(mUpsEnvironAmbientTemperature, 0)",
      name: Probe 1,
      unless: count(iemStatusProbeCurrentTemp) > 0,
      fallback: true,
    }
  - { kind: humidity, value: "except(mUpsEnvironRelativeHumidity, 0) / 100", name: Probe 1, fallback: true }
  - &wireless
    kind: temperature
    value: "(emsStatusSysTempUnits ?? 1) == 2 ? fromFahrenheit(wirelessSensorStatusTemperature / 10) : wirelessSensorStatusTemperature / 10"
    unless: wirelessSensorStatusCommStatus == 0
    name: wirelessSensorStatusName
    id: "'wirelessSensor.' + index"
  - { <<: *wireless, kind: humidity, value: "except(wirelessSensorStatusHumidity, -1, 0) / 100" }
  - &cooling
    kind: temperature
    when: coolingUnitStatusAnalogUnits == 'C'
    value: analog
    unless: coolingUnitStatusAnalogValue == -1 || matches(coolingUnitStatusAnalogDescription, '(?i)set ?point')
    name: coolingUnitStatusAnalogDescription
  - { <<: *cooling, kind: humidity, when: "coolingUnitStatusAnalogUnits == '%RH'", value: analog / 100 }
  - { <<: *cooling, kind: power, when: "coolingUnitStatusAnalogUnits == 'kW'", value: analog * 1000 }
