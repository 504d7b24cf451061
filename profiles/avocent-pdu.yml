vendor: Vertiv
description: Avocent PM rack PDUs
mib_only: true
enterprises: [10418]
when: has(pmProductModel)
objects:
  PM-MIB:
    pmProductModel: 1.3.6.1.4.1.10418.17.2.1.2
    pmSerialNumber: 1.3.6.1.4.1.10418.17.2.1.4
    pmFirmwareVersion: 1.3.6.1.4.1.10418.17.2.1.7
    pmPowerMgmtPDUTablePduId: 1.3.6.1.4.1.10418.17.2.5.3.1.3
    pmPowerMgmtPDUTableCurrentValue: 1.3.6.1.4.1.10418.17.2.5.3.1.50
    pmPowerMgmtPDUTablePowerValue: 1.3.6.1.4.1.10418.17.2.5.3.1.60
    pmPowerMgmtPDUTableVoltageValue: 1.3.6.1.4.1.10418.17.2.5.3.1.70
    pmPowerMgmtPDUTableCurrentHighCritical: 1.3.6.1.4.1.10418.17.2.5.3.1.100
    pmPowerMgmtPDUTableCurrentHighWarning: 1.3.6.1.4.1.10418.17.2.5.3.1.101
    pmPowerMgmtPDUTableEnergyValue: 1.3.6.1.4.1.10418.17.2.5.3.1.105
    pmPowerMgmtOutletsTableName: 1.3.6.1.4.1.10418.17.2.5.5.1.4
    pmPowerMgmtOutletsTableCurrentValue: 1.3.6.1.4.1.10418.17.2.5.5.1.50
    pmPowerMgmtPhasesTableName: 1.3.6.1.4.1.10418.17.2.5.9.1.4
    pmPowerMgmtPhasesTableCurrentValue: 1.3.6.1.4.1.10418.17.2.5.9.1.50
    pmPowerMgmtPhasesTableVoltageValue: 1.3.6.1.4.1.10418.17.2.5.9.1.70
    pmPowerMgmtPhasesTableCurrentHighCritical: 1.3.6.1.4.1.10418.17.2.5.9.1.100
    pmPowerMgmtPhasesTableCurrentHighWarning: 1.3.6.1.4.1.10418.17.2.5.9.1.101
    pmPowerMgmtBanksTableName: 1.3.6.1.4.1.10418.17.2.5.11.1.4
    pmPowerMgmtBanksTableAlarm: 1.3.6.1.4.1.10418.17.2.5.11.1.45
    pmPowerMgmtBanksTableCurrentValue: 1.3.6.1.4.1.10418.17.2.5.11.1.50
    pmPowerMgmtBanksTableCurrentHighCritical: 1.3.6.1.4.1.10418.17.2.5.11.1.100
    pmPowerMgmtBanksTableCurrentHighWarning: 1.3.6.1.4.1.10418.17.2.5.11.1.101
    pmPowerMgmtSensorsTableName: 1.3.6.1.4.1.10418.17.2.5.13.1.4
    pmPowerMgmtSensorsTableType: 1.3.6.1.4.1.10418.17.2.5.13.1.7
    pmPowerMgmtSensorsTableStatus: 1.3.6.1.4.1.10418.17.2.5.13.1.8
    pmPowerMgmtSensorsTableValue: 1.3.6.1.4.1.10418.17.2.5.13.1.20
    pmPowerMgmtSensorsTableUnit: 1.3.6.1.4.1.10418.17.2.5.13.1.45
    pmPowerMgmtSensorsTableHighCriticalC: 1.3.6.1.4.1.10418.17.2.5.13.1.50
    pmPowerMgmtSensorsTableHighWarningC: 1.3.6.1.4.1.10418.17.2.5.13.1.51
let:
  pdu: pmPowerMgmtPDUTablePduId ?? 'PDU ' + index
  within: (pmPowerMgmtPDUTablePduId[arcs(1, 2)] ?? 'PDU ' + arcs(1, 2)) + ' '
  phase: within + 'phase ' + (filled(pmPowerMgmtPhasesTableName) ?? arc(3))
  bank: within + 'bank ' + (filled(pmPowerMgmtBanksTableName) ?? arc(3))
device:
  model: pmProductModel
  version: pmFirmwareVersion
  serial: pmSerialNumber
readings:
  - kind: current
    value: pmPowerMgmtPDUTableCurrentValue / 10
    name: pdu
    limits:
      high_degraded: pmPowerMgmtPDUTableCurrentHighWarning / 10
      high_critical: pmPowerMgmtPDUTableCurrentHighCritical / 10
  - kind: current
    value: pmPowerMgmtPhasesTableCurrentValue / 10
    name: phase
    limits:
      high_degraded: pmPowerMgmtPhasesTableCurrentHighWarning / 10
      high_critical: pmPowerMgmtPhasesTableCurrentHighCritical / 10
  - kind: current
    value: pmPowerMgmtBanksTableCurrentValue / 10
    name: bank
    limits:
      high_degraded: pmPowerMgmtBanksTableCurrentHighWarning / 10
      high_critical: pmPowerMgmtBanksTableCurrentHighCritical / 10
  # What a model does not measure is 0.
  - kind: current
    value: except(pmPowerMgmtOutletsTableCurrentValue, 0) / 10
    name: pmPowerMgmtOutletsTableName
  - { kind: voltage, value: "except(pmPowerMgmtPDUTableVoltageValue, 0)", name: pdu }
  - { kind: voltage, value: "except(pmPowerMgmtPhasesTableVoltageValue, 0)", name: phase }
  - { kind: power, value: "except(pmPowerMgmtPDUTablePowerValue, 0) / 10", name: pdu }
  - { kind: energy, value: "except(pmPowerMgmtPDUTableEnergyValue, 0) * 3600", name: pdu }
  # The limits above tell of a high current.
  - kind: power_supply_status
    value: pmPowerMgmtBanksTableAlarm
    name: bank
    ok: [normal(1), high-critical(4), high-warning(5), low-warning(6), low-critical(7)]
    failed: [blow-fuse(2), hw-ocp(3)]
    left_out: [0]
  - kind: temperature
    value: "pmPowerMgmtSensorsTableUnit == 2 ? fromFahrenheit(pmPowerMgmtSensorsTableValue) : pmPowerMgmtSensorsTableValue"
    when: oneOf(pmPowerMgmtSensorsTableType, 1, 2)
    name: pmPowerMgmtSensorsTableName
    limits:
      high_degraded: pmPowerMgmtSensorsTableHighWarningC / 10
      high_critical: pmPowerMgmtSensorsTableHighCriticalC / 10
  - kind: humidity
    value: pmPowerMgmtSensorsTableValue / 100
    when: pmPowerMgmtSensorsTableType == 3
    name: pmPowerMgmtSensorsTableName
  - kind: alarm_status
    value: pmPowerMgmtSensorsTableStatus
    when: oneOf(pmPowerMgmtSensorsTableType, 5, 7)
    name: pmPowerMgmtSensorsTableName
    ok: [normal(1)]
    failed: [triggered(2)]
    left_out: [0, not-applicable(3), opened(4), closed(5)]
