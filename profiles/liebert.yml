vendor: Vertiv
description: Liebert UPSs, rack PDUs and cooling units
enterprises: [476]
objects:
  LIEBERT-GP-AGENT-MIB:
    lgpAgentIdentModel: 1.3.6.1.4.1.476.1.42.2.1.2
    lgpAgentIdentFirmwareVersion: 1.3.6.1.4.1.476.1.42.2.1.3
    lgpAgentIdentSerialNumber: 1.3.6.1.4.1.476.1.42.2.1.4
    lgpAgentDeviceModel: 1.3.6.1.4.1.476.1.42.2.4.2.1.4
    lgpAgentDeviceFirmwareVersion: 1.3.6.1.4.1.476.1.42.2.4.2.1.5
    lgpAgentDeviceSerialNumber: 1.3.6.1.4.1.476.1.42.2.4.2.1.7
  LIEBERT-GP-ENVIRONMENTAL-MIB:
    lgpEnvTemperatureDescrDegC: 1.3.6.1.4.1.476.1.42.3.4.1.3.3.1.2
    lgpEnvTemperatureMeasurementDegC: 1.3.6.1.4.1.476.1.42.3.4.1.3.3.1.3
    lgpEnvTemperatureHighThresholdDegC: 1.3.6.1.4.1.476.1.42.3.4.1.3.3.1.4
    lgpEnvTemperatureLowThresholdDegC: 1.3.6.1.4.1.476.1.42.3.4.1.3.3.1.5
    lgpEnvTemperatureMeasurementTenthsDegC: 1.3.6.1.4.1.476.1.42.3.4.1.3.3.1.50
    lgpEnvHumidityDescrRel: 1.3.6.1.4.1.476.1.42.3.4.2.2.3.1.2
    lgpEnvHumidityMeasurementRel: 1.3.6.1.4.1.476.1.42.3.4.2.2.3.1.3
    lgpEnvStateFan: 1.3.6.1.4.1.476.1.42.3.4.3.7
  LIEBERT-GP-POWER-MIB:
    lgpPwrBatteryChargeStatus: 1.3.6.1.4.1.476.1.42.3.5.1.14
    lgpPwrBatteryTimeRemaining: 1.3.6.1.4.1.476.1.42.3.5.1.18
    lgpPwrBatteryCapacity: 1.3.6.1.4.1.476.1.42.3.5.1.19
    lgpPwrBatteryCapacityStatus: 1.3.6.1.4.1.476.1.42.3.5.1.26
    lgpPwrMeasurementPointId: 1.3.6.1.4.1.476.1.42.3.5.2.2.1.2
    lgpPwrLineMeasurementVoltsLL: 1.3.6.1.4.1.476.1.42.3.5.2.3.1.4
  LIEBERT-GP-SYSTEM-MIB:
    lgpSysState: 1.3.6.1.4.1.476.1.42.3.7.2.2
  LIEBERT-GP-PDU-MIB:
    lgpPduPsEntryModel: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.20
    lgpPduPsEntryEcInputRated: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.35
    lgpPduPsEntryEnergyAccum: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.50
    lgpPduPsEntrySerialNum: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.55
    lgpPduPsEntryFirmwareVersion: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.60
    lgpPduPsEntryPwrTotal: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.65
    lgpPduPsEntryEcNeutral: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.70
    lgpPduPsLineEntryEpLNTenths: 1.3.6.1.4.1.476.1.42.3.8.30.40.1.19
    lgpPduPsLineEntryEcHundredths: 1.3.6.1.4.1.476.1.42.3.8.30.40.1.22
    lgpPduPsLineEntryEcThrshldOvrWarn: 1.3.6.1.4.1.476.1.42.3.8.30.40.1.36
    lgpPduPsLineEntryEcThrshldOvrAlarm: 1.3.6.1.4.1.476.1.42.3.8.30.40.1.37
    lgpPduRbEntryUsrLabel: 1.3.6.1.4.1.476.1.42.3.8.40.20.1.8
    lgpPduRbEntryEcRated: 1.3.6.1.4.1.476.1.42.3.8.40.20.1.75
    lgpPduRbEntryEcHundredths: 1.3.6.1.4.1.476.1.42.3.8.40.20.1.130
    lgpPduRbEntryEcThrshldOvrWarn: 1.3.6.1.4.1.476.1.42.3.8.40.20.1.140
    lgpPduRbEntryEcThrshldOvrAlm: 1.3.6.1.4.1.476.1.42.3.8.40.20.1.145
    lgpPduRcpEntryUsrLabel: 1.3.6.1.4.1.476.1.42.3.8.50.20.1.10
    lgpPduRcpEntryEp: 1.3.6.1.4.1.476.1.42.3.8.50.20.1.55
    lgpPduRcpEntryEc: 1.3.6.1.4.1.476.1.42.3.8.50.20.1.60
    lgpPduRcpEntryPwrOut: 1.3.6.1.4.1.476.1.42.3.8.50.20.1.65
    lgpPduRcpEntryEnergyAccum: 1.3.6.1.4.1.476.1.42.3.8.50.20.1.85
    lgpPduAuxMeasUsrLabel: 1.3.6.1.4.1.476.1.42.3.8.60.15.1.20
    lgpPduAuxMeasTempDegC: 1.3.6.1.4.1.476.1.42.3.8.60.15.1.70
    lgpPduAuxMeasTempThrshldUndrAlmDegC: 1.3.6.1.4.1.476.1.42.3.8.60.15.1.75
    lgpPduAuxMeasTempThrshldOvrAlmDegC: 1.3.6.1.4.1.476.1.42.3.8.60.15.1.80
    lgpPduAuxMeasTempThrshldUndrWarnDegC: 1.3.6.1.4.1.476.1.42.3.8.60.15.1.85
    lgpPduAuxMeasTempThrshldOvrWarnDegC: 1.3.6.1.4.1.476.1.42.3.8.60.15.1.90
    lgpPduAuxMeasHum: 1.3.6.1.4.1.476.1.42.3.8.60.15.1.95
    lgpPduAuxMeasLeakDetectState: 1.3.6.1.4.1.476.1.42.3.8.60.15.1.165
  LIEBERT-GP-CONDITIONS-MIB:
    lgpConditionsPresent: 1.3.6.1.4.1.476.1.42.3.2.2
    lgpConditionDescr: 1.3.6.1.4.1.476.1.42.3.2.3.1.2
    lgpConditionType: 1.3.6.1.4.1.476.1.42.3.2.3.1.10
    lgpConditionCurrentState: 1.3.6.1.4.1.476.1.42.3.2.3.1.12
    lgpConditionSeverity: 1.3.6.1.4.1.476.1.42.3.2.3.1.14
cached: [lgpPwrMeasurementPointId]
let:
  source: "'Input ' + arcs(1, 2)"
  line: "'Input ' + arcs(1, 2) + ' L' + arc(3)"
  branch: lgpPduRbEntryUsrLabel ?? 'Branch ' + index
  outlet: lgpPduRcpEntryUsrLabel ?? 'Outlet ' + index
  point: >-
    pick(match(lgpPwrMeasurementPointId[arc(1)], '\.476\.1\.42\.3\.5\.2\.1\.(\d+)$'), 1, 'Source 1', 2, 'Source 2', 3, 'PDU 1 input',
    4, 'PDU 2 input', 5, 'Output', 6, 'Battery', 7, 'Bypass', 8, 'DC bus', 9, 'System output', 10, 'Battery cabinet') ?? 'Point ' + arc(1)
  # The number of a condition, in the older or the newer list.
  condition: number(match(lgpConditionDescr, '\.476\.1\.42\.3\.2\.(?:1|7\.1)\.(\d+)'))
  coolingCondition: >-
    pick(condition, 1, 'High temperature', 2, 'Low temperature', 3, 'High humidity', 4, 'Low humidity', 5, 'Loss of air flow',
    6, 'Change the filter', 7, 'High head pressure', 8, 'Compressor overload', 9, 'Compressor short cycle',
    10, 'Low suction pressure', 11, 'Main fan overload', 14, 'Water under the floor', 15, 'Humidifier problem',
    16, 'Low water in the humidifier', 17, 'Smoke', 18, 'Low water flow', 19, 'Power lost', 20, 'General fault',
    21, 'Local alarm', 23, 'Low compressor pressure', 24, 'High water in the pan', 25, 'Sensor failed', 54, 'Sensor failed',
    78, 'Change the filter', 130, 'Pump-down failed', 131, 'Low chilled water flow', 132, 'Filter clogged',
    133, 'Humidifier failed', 142, 'High temperature', 143, 'Low temperature', 144, 'High humidity', 145, 'Low humidity',
    152, 'Loss of water flow', 153, 'High water in the condensate pump', 178, 'Fire', 179, 'Heaters overheated',
    180, 'Condenser failed', 185, 'Leak sensor failed', 232, 'Pump problem', 233, 'Valve problem', 234, 'Condensation')
  powerCondition: >-
    pick(condition, 30, 'Ground fault', 32, 'Emergency shutdown', 35, 'Logic failed', 36, 'Power supply fault',
    37, 'Power supply failed', 38, 'Overvoltage', 39, 'Undervoltage', 40, 'Overload', 41, 'Thyristor shorted',
    42, 'Thyristor open', 43, 'Fan failed', 44, 'Transfer inhibited', 47, 'Source failed', 50, 'Blown fuse', 53, 'Overcurrent',
    55, 'Internal communication failed', 59, 'Overtemperature', 61, 'Phase rotation error', 62, 'Control module failed',
    76, 'Battery charger failed', 77, 'Bypass out of tolerance', 84, 'Output shorted', 86, 'Emergency power off',
    88, 'DC ground fault', 92, 'Self-test failed', 96, 'Control failed', 99, 'Redundancy lost', 100, 'Power module failed',
    101, 'Battery module failed', 105, 'Rectifier failed', 107, 'Inverter failed', 111, 'Battery fault',
    112, 'Battery converter failed', 116, 'Input neutral lost', 118, 'General fault', 119, 'Self-test failed',
    193, 'Bypass out of tolerance', 209, 'Battery ground fault', 211, 'Emergency power off')
  newerCondition: >-
    pick(condition, 4135, 'Bypass out of tolerance', 4219, 'Battery overtemperature', 4222, 'Battery ground fault',
    4229, 'Emergency power off', 4233, 'Inverter failed', 4294, 'Inlet air overtemperature', 4295, 'Rectifier failed',
    4300, 'Internal communication failed', 4310, 'Overtemperature', 4311, 'Fan failed', 4314, 'Power supply failed',
    4323, 'Self-test failed', 4389, 'Output out of tolerance', 4421, 'Branch failed', 4440, 'Blown fuse', 4502, 'PDU failed',
    4580, 'Overtemperature', 4626, 'Chilled water overtemperature', 4656, 'Loss of flow in pump 1',
    4659, 'Loss of flow in pump 2', 4714, 'Power lost', 4720, 'Smoke', 4723, 'Water under the floor',
    4749, 'Redundant fan failed', 4750, 'Fan failed', 4753, 'Control failed', 4825, 'Redundancy lost',
    4980, 'Loss of chilled water flow', 5015, 'Supply air overtemperature', 5023, 'Return air overtemperature',
    5041, 'Low water in the humidifier', 5053, 'Loss of air flow', 5106, 'High water in the condensate pump', 5108, 'Fire',
    5114, 'Leak sensor failed', 5151, 'Battery converter failed', 5158, 'Power module failed')
  conditionName: coolingCondition ?? powerCondition ?? newerCondition
  # The state of the battery or of the output tells of the first, and UPS-MIB's alarms of the second.
  isToldElsewhere: >-
    oneOf(condition, 33, 70, 72, 74, 117, 204, 4162, 4166, 4168)
    || has(upsAlarmsPresent) && oneOf(condition, 40, 43, 59, 76, 4310, 4311, 4750)
device:
  model:
    - upsIdentModel
    - first(lgpPduPsEntryModel)
    - first(lgpAgentDeviceModel)
    - lgpAgentIdentModel
  version:
    - first(lgpAgentDeviceFirmwareVersion)
    - lgpAgentIdentFirmwareVersion
    - first(lgpPduPsEntryFirmwareVersion)
  serial:
    - first(lgpAgentDeviceSerialNumber)
    - first(lgpPduPsEntrySerialNum)
    - lgpAgentIdentSerialNumber
readings:
  - kind: enclosure_status
    value: lgpSysState
    name: System
    ok: [normalOperation(1), startUp(2)]
    degraded: [normalWithWarning(3), normalWithAlarm(4)]
    failed: [abnormalOperation(5)]
  # UPS-MIB has the rest of a UPS's readings.
  - &extra
    kind: voltage
    value: lgpPwrLineMeasurementVoltsLL
    name: point + ' ' + pick(arc(2), 1, 'L1-L2', 2, 'L2-L3', 3, 'L3-L1')
    partial: true
  - <<: *extra
    kind: battery_charge
    value: lgpPwrBatteryCapacity / 100
    unless: has(upsEstimatedChargeRemaining)
    partial: true
    name: Battery
  - <<: *extra
    kind: battery_time_left
    value: "upsTimeLeft(except(lgpPwrBatteryTimeRemaining, 65535) * 60, lgpPwrBatteryChargeStatus == 4)"
    unless: has(upsEstimatedMinutesRemaining)
    partial: true
    name: Battery
  - { kind: on_battery, value: lgpPwrBatteryChargeStatus == 4, unless: has(upsOutputSource), partial: true }
  - kind: battery_status
    value: lgpPwrBatteryCapacityStatus
    unless: has(upsBatteryStatus)
    partial: true
    ok: [batteryNormal(2)]
    degraded: [batteryLow(3)]
    failed: [batteryDepleted(4)]
    left_out: [unknown(1)]
  - kind: temperature
    value: except(lgpEnvTemperatureMeasurementTenthsDegC, 2147483647) / 10 ?? except(lgpEnvTemperatureMeasurementDegC, 2147483647)
    name: >-
      pick(match(lgpEnvTemperatureDescrDegC, '\.476\.1\.42\.3\.4\.1\.1\.(.+)'), '1', 'Control', '2', 'Return air', '3', 'Supply air',
      '4', 'Ambient', '5', 'Inverter', '6', 'Battery', '7', 'AC/DC converter', '8', 'Power factor correction', '9', 'Transformer',
      '10.1', 'Local 1', '10.2', 'Local 2', '10.3', 'Local 3', '11.1', 'Compressor 1', '11.2', 'Compressor 2', '12', 'Chilled water',
      '13', 'Coolant', '14.1', 'Enclosure 1', '14.2', 'Enclosure 2', '14.3', 'Enclosure 3', '14.4', 'Enclosure 4', '15', 'Room',
      '16', 'Dew point', '17', 'Enclosure', '18', 'Adjusted', '19.1', 'External A', '19.2', 'External A dew point',
      '19.3', 'External B', '19.4', 'External B dew point', '20', 'Supply fluid', '21', 'Supply refrigerant',
      '22', 'Lowest room temperature wanted', '23.1', 'Inlet dew point')
    limits:
      low_degraded: lgpEnvTemperatureLowThresholdDegC
      high_degraded: lgpEnvTemperatureHighThresholdDegC
    partial: true
  - kind: humidity
    value: except(lgpEnvHumidityMeasurementRel, 2147483647) / 100
    name: pick(match(lgpEnvHumidityDescrRel, '\.476\.1\.42\.3\.4\.2\.1\.(\d+)$'), 1, 'Control', 2, 'Return air', 3, 'Supply air', 4, 'Ambient')
  # A fan that is off may be so on purpose.
  - { kind: fan_status, value: lgpEnvStateFan, ok: [on(1)], left_out: [off(2)] }
  - { kind: power, value: lgpPduPsEntryPwrTotal, name: source }
  - { kind: energy, value: lgpPduPsEntryEnergyAccum * 360000, name: source }
  - { kind: current, value: lgpPduPsEntryEcNeutral / 10, name: source + ' neutral' }
  # The limits are percentages of the rated current.
  - kind: current
    value: lgpPduPsLineEntryEcHundredths / 100
    name: line
    limits:
      high_degraded: lgpPduPsLineEntryEcThrshldOvrWarn * lgpPduPsEntryEcInputRated[arcs(1, 2)] / 1000
      high_critical: lgpPduPsLineEntryEcThrshldOvrAlarm * lgpPduPsEntryEcInputRated[arcs(1, 2)] / 1000
  - { kind: voltage, value: lgpPduPsLineEntryEpLNTenths / 10, name: line }
  - kind: current
    value: lgpPduRbEntryEcHundredths / 100
    name: branch
    limits:
      high_degraded: lgpPduRbEntryEcThrshldOvrWarn * lgpPduRbEntryEcRated / 1000
      high_critical: lgpPduRbEntryEcThrshldOvrAlm * lgpPduRbEntryEcRated / 1000
  - { kind: current, value: lgpPduRcpEntryEc / 10, name: outlet }
  - { kind: voltage, value: lgpPduRcpEntryEp, name: outlet }
  - { kind: power, value: lgpPduRcpEntryPwrOut, name: outlet }
  - { kind: energy, value: lgpPduRcpEntryEnergyAccum * 360000, name: outlet }
  - kind: temperature
    value: lgpPduAuxMeasTempDegC / 10
    name: lgpPduAuxMeasUsrLabel
    limits:
      low_critical: lgpPduAuxMeasTempThrshldUndrAlmDegC / 10
      low_degraded: lgpPduAuxMeasTempThrshldUndrWarnDegC / 10
      high_degraded: lgpPduAuxMeasTempThrshldOvrWarnDegC / 10
      high_critical: lgpPduAuxMeasTempThrshldOvrAlmDegC / 10
  - { kind: humidity, value: lgpPduAuxMeasHum / 1000, name: lgpPduAuxMeasUsrLabel }
  - kind: alarm_status
    value: lgpPduAuxMeasLeakDetectState
    name: "'Water at ' + lgpPduAuxMeasUsrLabel"
    ok: [no-leak-detected(1), leak-detection-pending(3)]
    degraded: [cable-fault(4)]
    failed: [leak-detected(2)]
    absent: [not-specified(0)]
  # Older cards give no type, and list mere messages too. An inactive condition only waits to be acknowledged.
  - kind: alarm_status
    rows: lgpConditionsPresent ?? lgpConditionDescr
    when: has(condition) && (except(lgpConditionType, 0) >= 4 ?? has(conditionName))
    unless: lgpConditionCurrentState == 2 || isToldElsewhere
    value: "(lgpConditionType == 8 || lgpConditionSeverity == 9 || oneOf(condition, 14, 17, 178, 4720, 4723, 5108) ?? false) ? 'failed' : 'degraded'"
    name: conditionName ?? 'Condition ' + condition
    id: "'upsAlarm.' + lgpConditionDescr"
    transient: "true"
