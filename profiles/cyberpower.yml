vendor: CyberPower
description: UPSs, PDUs, transfer switches and environment sensors
enterprises: [3808]
objects:
  CPS-MIB:
    upsBaseIdentModel: 1.3.6.1.4.1.3808.1.1.1.1.1.1
    upsAdvanceIdentFirmwareRevision: 1.3.6.1.4.1.3808.1.1.1.1.2.1
    upsAdvanceIdentSerialNumber: 1.3.6.1.4.1.3808.1.1.1.1.2.3
    upsBaseBatteryStatus: 1.3.6.1.4.1.3808.1.1.1.2.1.1
    upsAdvanceBatteryCapacity: 1.3.6.1.4.1.3808.1.1.1.2.2.1
    upsAdvanceBatteryVoltage: 1.3.6.1.4.1.3808.1.1.1.2.2.2
    upsAdvanceBatteryTemperature: 1.3.6.1.4.1.3808.1.1.1.2.2.3
    upsAdvanceBatteryRunTimeRemaining: 1.3.6.1.4.1.3808.1.1.1.2.2.4
    upsAdvanceBatteryReplaceIndicator: 1.3.6.1.4.1.3808.1.1.1.2.2.5
    upsAdvanceInputLineVoltage: 1.3.6.1.4.1.3808.1.1.1.3.2.1
    upsAdvanceInputFrequency: 1.3.6.1.4.1.3808.1.1.1.3.2.4
    upsBaseOutputStatus: 1.3.6.1.4.1.3808.1.1.1.4.1.1
    upsAdvanceOutputVoltage: 1.3.6.1.4.1.3808.1.1.1.4.2.1
    upsAdvanceOutputFrequency: 1.3.6.1.4.1.3808.1.1.1.4.2.2
    upsAdvanceOutputLoad: 1.3.6.1.4.1.3808.1.1.1.4.2.3
    upsAdvanceOutputCurrent: 1.3.6.1.4.1.3808.1.1.1.4.2.4
    upsAdvanceOutputPower: 1.3.6.1.4.1.3808.1.1.1.4.2.5
    upsAdvanceOutputEnergy: 1.3.6.1.4.1.3808.1.1.1.4.2.6
    upsAdvanceTestDiagnosticsResults: 1.3.6.1.4.1.3808.1.1.1.7.2.3
    upsStatus: 1.3.6.1.4.1.3808.1.1.1.10.1
    upsTemperature: 1.3.6.1.4.1.3808.1.1.1.10.2
    ePDUIdentFirmwareRev: 1.3.6.1.4.1.3808.1.1.3.1.3
    ePDUIdentModelNumber: 1.3.6.1.4.1.3808.1.1.3.1.5
    ePDUIdentSerialNumber: 1.3.6.1.4.1.3808.1.1.3.1.6
    ePDULoadStatusLoad: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.2
    ePDULoadStatusLoadState: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.3
    ePDULoadStatusBankNumber: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.5
    ePDULoadStatusVoltage: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.6
    ePDULoadStatusActivePower: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.7
    ePDULoadStatusEnergy: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.10
    ePDUPowerSupplyAlarm: 1.3.6.1.4.1.3808.1.1.3.4.1.3
    envirTemperature: 1.3.6.1.4.1.3808.1.1.4.2.1
    envirHumidity: 1.3.6.1.4.1.3808.1.1.4.3.1
    envirContactName: 1.3.6.1.4.1.3808.1.1.4.4.2.1.2
    envirContactStatus: 1.3.6.1.4.1.3808.1.1.4.4.2.1.3
    atsIdentModelName: 1.3.6.1.4.1.3808.1.1.5.1.2
    atsIdentFirmwareRev: 1.3.6.1.4.1.3808.1.1.5.1.4
    atsIdentSerialNumber: 1.3.6.1.4.1.3808.1.1.5.1.5
    atsStatusRedundancyState: 1.3.6.1.4.1.3808.1.1.5.2.1.3
    atsStatusDevSourceRelayStatus: 1.3.6.1.4.1.3808.1.1.5.2.1.5
    atsStatusDevInRelayStatus: 1.3.6.1.4.1.3808.1.1.5.2.1.6
    atsStatusDevOutRelayStatus: 1.3.6.1.4.1.3808.1.1.5.2.1.7
    atsStatusInputName: 1.3.6.1.4.1.3808.1.1.5.2.2.2.1.2
    atsStatusInputVoltage: 1.3.6.1.4.1.3808.1.1.5.2.2.2.1.5
    atsStatusInputFrequency: 1.3.6.1.4.1.3808.1.1.5.2.2.2.1.6
    atsStatusInputVolState: 1.3.6.1.4.1.3808.1.1.5.2.2.2.1.7
    atsLoadStatusPhaseLoad: 1.3.6.1.4.1.3808.1.1.5.5.2.2.1.3
    atsLoadStatusPhaseLoadState: 1.3.6.1.4.1.3808.1.1.5.5.2.2.1.4
    atsLoadStatusBankLoad: 1.3.6.1.4.1.3808.1.1.5.5.2.4.1.3
    atsLoadStatusBankLoadState: 1.3.6.1.4.1.3808.1.1.5.5.2.4.1.4
    ePDU2DeviceStatusPowerSupplyAlarm: 1.3.6.1.4.1.3808.1.1.6.3.4.1.12
    ePDU2PhaseStatusLoadState: 1.3.6.1.4.1.3808.1.1.6.4.4.1.4
    ePDU2PhaseStatusLoad: 1.3.6.1.4.1.3808.1.1.6.4.4.1.5
    ePDU2PhaseStatusVoltage: 1.3.6.1.4.1.3808.1.1.6.4.4.1.6
    ePDU2PhaseStatusPower: 1.3.6.1.4.1.3808.1.1.6.4.4.1.7
    ePDU2BankStatusLoadState: 1.3.6.1.4.1.3808.1.1.6.5.4.1.4
    ePDU2BankStatusLoad: 1.3.6.1.4.1.3808.1.1.6.5.4.1.5
    ePDU2OutletMeteredStatusName: 1.3.6.1.4.1.3808.1.1.6.6.2.4.1.4
    ePDU2OutletMeteredStatusLoad: 1.3.6.1.4.1.3808.1.1.6.6.2.4.1.6
    ePDU2OutletMeteredStatusActivePower: 1.3.6.1.4.1.3808.1.1.6.6.2.4.1.7
    ePDU2OutletMeteredStatusEnergy: 1.3.6.1.4.1.3808.1.1.6.6.2.4.1.11
    ePDU2SourceStatusSourceAVolStatus: 1.3.6.1.4.1.3808.1.1.6.9.4.1.9
    ePDU2SourceStatusSourceBVolStatus: 1.3.6.1.4.1.3808.1.1.6.9.4.1.10
    ePDU2SourceStatusRedundancyState: 1.3.6.1.4.1.3808.1.1.6.9.4.1.16
    envir2IdentName: 1.3.6.1.4.1.3808.1.1.8.1.2.1.3
    envir2TempUnit: 1.3.6.1.4.1.3808.1.1.8.2.2
    envir2Temperature: 1.3.6.1.4.1.3808.1.1.8.2.3.1.3
    envir2Humidity: 1.3.6.1.4.1.3808.1.1.8.3.2.1.3
    envir2ContactName: 1.3.6.1.4.1.3808.1.1.8.4.2.1.4
    envir2ContactStatus: 1.3.6.1.4.1.3808.1.1.8.4.2.1.5
cached: [envir2TempUnit]
let:
  feed: "(ePDULoadStatusBankNumber ?? 0) > 0 ? 'Bank ' + ePDULoadStatusBankNumber : 'Input ' + index"
  outlet: ePDU2OutletMeteredStatusName ?? 'Outlet ' + index
device:
  model: [upsBaseIdentModel, ePDUIdentModelNumber, atsIdentModelName]
  version: [upsAdvanceIdentFirmwareRevision, ePDUIdentFirmwareRev, atsIdentFirmwareRev]
  serial: [upsAdvanceIdentSerialNumber, ePDUIdentSerialNumber, atsIdentSerialNumber]
readings:
  - { kind: on_battery, value: "except(upsBaseOutputStatus, 1) == 3" }
  - kind: power_supply_status
    value: upsBaseOutputStatus
    name: Output
    ok: [onLine(2), onBattery(3), onBoost(4), onECO(8), onBuck(10), onOverload(11)]
    degraded: [onSleep(5), rebooting(7), onBypass(9)]
    failed: [off(6)]
    left_out: [unknown(1)]
  - kind: battery_status
    value: "(upsAdvanceBatteryReplaceIndicator == 2 ?? false) ? 'failed' : pick(upsBaseBatteryStatus, 1, 'left_out', 2, 'ok', 3, 'degraded', 4, 'failed')"
    id: "'upsBattery'"
  - { kind: battery_charge, value: upsAdvanceBatteryCapacity / 100 }
  - {
      kind: battery_time_left,
      value: "upsTimeLeft(upsAdvanceBatteryRunTimeRemaining / 100, upsBaseOutputStatus == 3)",
    }
  - { kind: load, value: upsAdvanceOutputLoad / 100, name: Output }
  - { kind: temperature, value: "except(upsAdvanceBatteryTemperature, 0)", name: Battery }
  - { kind: temperature, value: "except(upsTemperature, 0)", name: UPS }
  - { kind: voltage, value: "except(upsAdvanceBatteryVoltage, 0) / 10", name: Battery }
  - { kind: voltage, value: upsAdvanceInputLineVoltage / 10, name: Input }
  - { kind: voltage, value: upsAdvanceOutputVoltage / 10, name: Output }
  - { kind: frequency, value: upsAdvanceInputFrequency / 10, name: Input }
  - { kind: frequency, value: "except(upsAdvanceOutputFrequency, 0) / 10", name: Output }
  - { kind: current, value: upsAdvanceOutputCurrent / 10, name: Output }
  - { kind: power, value: upsAdvanceOutputPower, name: Output }
  - { kind: energy, value: upsAdvanceOutputEnergy * 360000, name: Output }
  - { kind: current, value: ePDULoadStatusLoad / 10, name: feed }
  - { kind: voltage, value: ePDULoadStatusVoltage / 10, name: feed }
  - { kind: power, value: ePDULoadStatusActivePower, name: feed }
  - { kind: energy, value: ePDULoadStatusEnergy * 360000, name: feed }
  - { kind: current, value: ePDU2OutletMeteredStatusLoad / 10, name: outlet }
  - { kind: power, value: ePDU2OutletMeteredStatusActivePower, name: outlet }
  - { kind: energy, value: ePDU2OutletMeteredStatusEnergy * 360000, name: outlet }
  - { kind: voltage, value: atsStatusInputVoltage / 10, name: atsStatusInputName }
  - { kind: frequency, value: atsStatusInputFrequency / 10, name: atsStatusInputName }
  - kind: voltage_status
    value: atsStatusInputVolState
    name: atsStatusInputName
    ok: [normal(1)]
    failed: [overVoltage(2), underVoltage(3)]
  - kind: temperature
    value: "envir2TempUnit == 2 ? fromFahrenheit(envir2Temperature / 100) : envir2Temperature / 100"
    name: envir2IdentName[index] ?? 'Environment ' + index
  - kind: humidity
    value: envir2Humidity / 10000
    name: envir2IdentName[index] ?? 'Environment ' + index
  - kind: temperature
    value: fromFahrenheit(except(envirTemperature, 0) / 10)
    unless: count(envir2Temperature) > 0
    name: Environment
  - { kind: humidity, value: "except(envirHumidity, 0) / 100", name: Environment, fallback: true }
  - { kind: load_status, value: "except(upsBaseOutputStatus, 1) == 11 ? 'failed' : 'ok'", name: Output }
  - { kind: temperature_status, value: "upsStatus == 2 ? 'failed' : 'ok'", name: UPS temperature }
  - { kind: alarm_status, value: "upsStatus == 3 ? 'failed' : 'ok'", name: General fault }
  - kind: alarm_status
    value: "upsAdvanceTestDiagnosticsResults == 2 && (upsAdvanceBatteryReplaceIndicator ?? 1) != 2 ? 'degraded' : 'absent'"
    name: Self-test failed
  - &contact {
      kind: alarm_status,
      value: envir2ContactStatus,
      name: envir2ContactName,
      ok: [contactNormal(1)],
      degraded: [contactAbnormal(2)],
    }
  - {
      <<: *contact,
      value: envirContactStatus,
      name: envirContactName,
      unless: count(envir2ContactStatus) > 0,
    }

  # A PDU with both generations of tables repeats itself.
  - {
      kind: load_status,
      value: ePDULoadStatusLoadState,
      name: feed,
      ok: [loadNormal(1), loadLow(2)],
      degraded: [loadNearOverload(3)],
      failed: [loadOverload(4)],
    }
  - &newer {
      kind: current,
      value: ePDU2PhaseStatusLoad / 10,
      name: "'Phase ' + index",
      unless: count(ePDULoadStatusLoad) > 0,
    }
  - { <<: *newer, kind: voltage, value: ePDU2PhaseStatusVoltage / 10 }
  - { <<: *newer, kind: power, value: ePDU2PhaseStatusPower }
  - { <<: *newer, value: ePDU2BankStatusLoad / 10, name: "'Bank ' + index" }
  - &load {
      <<: *newer,
      kind: load_status,
      value: ePDU2PhaseStatusLoadState,
      ok: [normal(1), lowLoad(2)],
      degraded: [nearOverload(3)],
      failed: [overload(4)],
    }
  - { <<: *load, value: ePDU2BankStatusLoadState, name: "'Bank ' + index" }
  - {
      kind: power_supply_status,
      value: ePDU2DeviceStatusPowerSupplyAlarm,
      name: "'PDU ' + index",
      ok: [normal(1)],
      failed: [alarm(2)],
    }
  - kind: power_supply_status
    value: ePDUPowerSupplyAlarm
    name: Power supplies
    unless: count(ePDU2DeviceStatusPowerSupplyAlarm) > 0
    ok: [allAvailablePowerSuppliesOK(1)]
    failed: [powerSupplyOneFailed(2), powerSupplyTwoFailed(3), powerSupplyOneandTwoFailed(4)]

  - &source {
      kind: voltage_status,
      value: ePDU2SourceStatusSourceAVolStatus,
      name: Source A,
      unless: count(atsStatusInputVolState) > 0,
      ok: [normal(1)],
      failed: [overVoltage(2), underVoltage(3)],
    }
  - { <<: *source, value: ePDU2SourceStatusSourceBVolStatus, name: Source B }
  - {
      kind: enclosure_status,
      value: atsStatusRedundancyState ?? first(ePDU2SourceStatusRedundancyState),
      name: Redundancy,
      ok: [atsFullyRedundant(2)],
      degraded: [atsRedundancyLost(1)],
    }
  - kind: alarm_status
    value: "atsStatusDevSourceRelayStatus == 2 || atsStatusDevInRelayStatus == 2 || atsStatusDevOutRelayStatus == 2 ? 'failed' : 'ok'"
    name: Transfer relay
  - { kind: current, value: atsLoadStatusPhaseLoad / 10, name: "'Output ' + index" }
  - { kind: current, value: atsLoadStatusBankLoad / 10, name: "'Bank ' + index" }
  - &atsLoad {
      kind: load_status,
      value: atsLoadStatusPhaseLoadState,
      name: "'Output ' + index",
      ok: [normal(1), lowLoad(2)],
      degraded: [nearOverLoad(3)],
      failed: [overLoad(4)],
    }
  - { <<: *atsLoad, value: atsLoadStatusBankLoadState, name: "'Bank ' + index" }
