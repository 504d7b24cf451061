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
    upsTemperature: 1.3.6.1.4.1.3808.1.1.1.10.2
    ePDUIdentFirmwareRev: 1.3.6.1.4.1.3808.1.1.3.1.3
    ePDUIdentModelNumber: 1.3.6.1.4.1.3808.1.1.3.1.5
    ePDUIdentSerialNumber: 1.3.6.1.4.1.3808.1.1.3.1.6
    ePDULoadStatusLoad: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.2
    ePDULoadStatusBankNumber: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.5
    ePDULoadStatusVoltage: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.6
    ePDULoadStatusActivePower: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.7
    ePDULoadStatusEnergy: 1.3.6.1.4.1.3808.1.1.3.2.3.1.1.10
    envirTemperature: 1.3.6.1.4.1.3808.1.1.4.2.1
    envirHumidity: 1.3.6.1.4.1.3808.1.1.4.3.1
    atsIdentModelName: 1.3.6.1.4.1.3808.1.1.5.1.2
    atsIdentFirmwareRev: 1.3.6.1.4.1.3808.1.1.5.1.4
    atsIdentSerialNumber: 1.3.6.1.4.1.3808.1.1.5.1.5
    atsStatusInputName: 1.3.6.1.4.1.3808.1.1.5.2.2.2.1.2
    atsStatusInputVoltage: 1.3.6.1.4.1.3808.1.1.5.2.2.2.1.5
    atsStatusInputFrequency: 1.3.6.1.4.1.3808.1.1.5.2.2.2.1.6
    atsStatusInputVolState: 1.3.6.1.4.1.3808.1.1.5.2.2.2.1.7
    ePDU2OutletMeteredStatusName: 1.3.6.1.4.1.3808.1.1.6.6.2.4.1.4
    ePDU2OutletMeteredStatusLoad: 1.3.6.1.4.1.3808.1.1.6.6.2.4.1.6
    ePDU2OutletMeteredStatusActivePower: 1.3.6.1.4.1.3808.1.1.6.6.2.4.1.7
    ePDU2OutletMeteredStatusEnergy: 1.3.6.1.4.1.3808.1.1.6.6.2.4.1.11
    envir2IdentName: 1.3.6.1.4.1.3808.1.1.8.1.2.1.3
    envir2TempUnit: 1.3.6.1.4.1.3808.1.1.8.2.2
    envir2Temperature: 1.3.6.1.4.1.3808.1.1.8.2.3.1.3
    envir2Humidity: 1.3.6.1.4.1.3808.1.1.8.3.2.1.3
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
    ok: [onLine(2), onBattery(3), onBoost(4), onECO(8), onBuck(10)]
    degraded: [onSleep(5), rebooting(7), onBypass(9), onOverload(11)]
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
