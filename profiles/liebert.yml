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
    lgpPduPsEntryEnergyAccum: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.50
    lgpPduPsEntrySerialNum: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.55
    lgpPduPsEntryFirmwareVersion: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.60
    lgpPduPsEntryPwrTotal: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.65
    lgpPduPsEntryEcNeutral: 1.3.6.1.4.1.476.1.42.3.8.30.20.1.70
    lgpPduPsLineEntryEpLNTenths: 1.3.6.1.4.1.476.1.42.3.8.30.40.1.19
    lgpPduPsLineEntryEcHundredths: 1.3.6.1.4.1.476.1.42.3.8.30.40.1.22
    lgpPduRbEntryUsrLabel: 1.3.6.1.4.1.476.1.42.3.8.40.20.1.8
    lgpPduRbEntryEcHundredths: 1.3.6.1.4.1.476.1.42.3.8.40.20.1.130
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
cached: [lgpPwrMeasurementPointId]
let:
  source: "'Input ' + arcs(1, 2)"
  line: "'Input ' + arcs(1, 2) + ' L' + arc(3)"
  branch: lgpPduRbEntryUsrLabel ?? 'Branch ' + index
  outlet: lgpPduRcpEntryUsrLabel ?? 'Outlet ' + index
  point: >-
    pick(match(lgpPwrMeasurementPointId[arc(1)], '\.476\.1\.42\.3\.5\.2\.1\.(\d+)$'), 1, 'Source 1', 2, 'Source 2', 3, 'PDU 1 input',
    4, 'PDU 2 input', 5, 'Output', 6, 'Battery', 7, 'Bypass', 8, 'DC bus', 9, 'System output', 10, 'Battery cabinet') ?? 'Point ' + arc(1)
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
  - { kind: current, value: lgpPduPsLineEntryEcHundredths / 100, name: line }
  - { kind: voltage, value: lgpPduPsLineEntryEpLNTenths / 10, name: line }
  - { kind: current, value: lgpPduRbEntryEcHundredths / 100, name: branch }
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
