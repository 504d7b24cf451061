vendor: HPE
description: ProCurve, OfficeConnect and ArubaOS-Switch switches
enterprises: [11]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.11\.2\.3\.7\.') || has(hpSwitchCpuStat)
objects:
  HP-ICF-CHASSIS:
    hpicfSensorObjectId: 1.3.6.1.4.1.11.2.14.11.1.2.6.1.2
    hpicfSensorStatus: 1.3.6.1.4.1.11.2.14.11.1.2.6.1.4
    hpicfSensorDescr: 1.3.6.1.4.1.11.2.14.11.1.2.6.1.7
    hpSystemAirName: 1.3.6.1.4.1.11.2.14.11.1.2.8.1.1.2
    hpSystemAirCurrentTemp: 1.3.6.1.4.1.11.2.14.11.1.2.8.1.1.3
    hpSystemAirThresholdTemp: 1.3.6.1.4.1.11.2.14.11.1.2.8.1.1.7
    hpicfPowerSupplyStatus: 1.3.6.1.4.1.11.2.14.11.1.2.11.1.2
  NETSWITCH-MIB:
    hpLocalMemTotalBytes: 1.3.6.1.4.1.11.2.14.11.5.1.1.2.1.1.1.5
    hpLocalMemAllocBytes: 1.3.6.1.4.1.11.2.14.11.5.1.1.2.1.1.1.7
    hpSwitchOsVersion: 1.3.6.1.4.1.11.2.14.11.5.1.1.3
  STATISTICS-MIB:
    hpSwitchCpuStat: 1.3.6.1.4.1.11.2.14.11.5.1.9.6.1
  FAN-MIB:
    hpicfFanState: 1.3.6.1.4.1.11.2.14.11.5.1.54.2.1.1.4
  POWERSUPPLY-MIB:
    hpicfPsState: 1.3.6.1.4.1.11.2.14.11.5.1.55.1.1.1.2
    hpicfPsTemp: 1.3.6.1.4.1.11.2.14.11.5.1.55.1.1.1.4
    hpicfPsWattageCur: 1.3.6.1.4.1.11.2.14.11.5.1.55.1.1.1.6
  HP-ICF-TRANSCEIVER-MIB:
    hpicfXcvrDiagnostics: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.9
    hpicfXcvrTemp: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.11
    hpicfXcvrVoltage: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.12
    hpicfXcvrBias: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.13
    hpicfXcvrTxPower: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.14
    hpicfXcvrRxPower: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.15
    hpicfXcvrTempHiAlarm: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.18
    hpicfXcvrTempLoAlarm: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.19
    hpicfXcvrTempHiWarn: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.20
    hpicfXcvrTempLoWarn: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.21
    hpicfXcvrRcvPwrHiAlarm: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.34
    hpicfXcvrRcvPwrLoAlarm: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.35
    hpicfXcvrRcvPwrHiWarn: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.36
    hpicfXcvrRcvPwrLoWarn: 1.3.6.1.4.1.11.2.14.11.5.1.82.1.1.1.1.37
  SEMI-MIB:
    hpHttpMgSerialNumber: 1.3.6.1.4.1.11.2.36.1.1.2.9
  HP-SYSTEM-MIB:
    hpCpuTemperature: 1.3.6.1.4.1.11.2.3.7.11.17.7.1.1.1.6
    hpChassisTemperature: 1.3.6.1.4.1.11.2.3.7.11.17.7.1.1.1.8
  HP-MEMPROC-MIB:
    hpmpCPUPctBusy: 1.3.6.1.4.1.11.2.3.7.11.17.7.1.5.1.1.1.1.5
cached: [hpicfSensorObjectId, hpicfXcvrDiagnostics]
let:
  sensorKind: match(hpicfSensorObjectId, '\.11\.2\.3\.7\.8\.3\.(\d+)$')
device:
  model:
    [
      "replace(match(sysDescr, '^(?:HPE?|Aruba|ProCurve|PROCURVE) ([^,]+?)(?:,| - )'), '^OfficeConnect | ?Switch\\b', '')",
      "match(sysDescr, '^(\\S+) .*Blade Switch')",
    ]
  version:
    [
      hpSwitchOsVersion,
      "match(sysDescr, '(?:revision |, | - )([A-Z]{1,2}\\.\\d[\\w.]*)')",
      "match(sysDescr, ', InstantOn_\\d+_([\\d.]+)')",
    ]
  serial: hpHttpMgSerialNumber
readings:
  - { kind: cpu, value: hpSwitchCpuStat / 100 }
  - { kind: memory, used: hpLocalMemAllocBytes, total: hpLocalMemTotalBytes, name: "'Memory ' + index" }
  - kind: fan_status
    value: hpicfFanState
    name: "'Fan ' + index"
    ok: [ok(5)]
    degraded: [underspeed(3), overspeed(4)]
    failed: [failed(0)]
    absent: [removed(1)]
    left_out: [off(2), maxstate(6)]
  - &supply
    kind: power_supply_status
    value: hpicfPsState
    name: "'PSU ' + index"
    ok: [psPowered(3)]
    failed: [psNotPlugged(2), psFailed(4), psPermFailure(5)]
    absent: [psNotPresent(1)]
    left_out: [psMax(6)]
  - { kind: power, value: hpicfPsWattageCur, name: "'PSU ' + index", when: hpicfPsState == 3 }
  - kind: temperature
    value: except(hpicfPsTemp, 0)
    name: "'PSU ' + index"
    when: hpicfPsState == 3
    partial: true
  - kind: temperature
    value: hpSystemAirCurrentTemp
    name: hpSystemAirName
    limits:
      high_critical: hpSystemAirThresholdTemp
  - &sensor
    kind: fan_status
    value: hpicfSensorStatus
    name: hpicfSensorDescr
    when: sensorKind == '2'
    ok: [good(4)]
    degraded: [warning(3)]
    failed: [bad(2)]
    absent: [notPresent(5)]
    left_out: [unknown(1)]
  - { <<: *sensor, kind: power_supply_status, when: sensorKind == '1', fallback: true }
  - kind: power_supply_status
    value: hpicfPowerSupplyStatus
    name: "'PSU ' + index"
    ok: [ok(1), inserted(2)]
    failed: [faulted(4)]
    absent: [removed(3)]
    fallback: true
  - { kind: cpu, value: hpmpCPUPctBusy / 100, fallback: true }
  - { kind: temperature, value: "except(hpCpuTemperature, 0)", name: CPU, partial: true }
  - { kind: temperature, value: "except(hpChassisTemperature, 0)", name: Chassis, fallback: true }
  - { <<: *sensor, kind: temperature_status, when: sensorKind == '3' }
  - &optic
    kind: voltage
    value: hpicfXcvrVoltage / 10000
    unless: hpicfXcvrDiagnostics != 1 || hpicfXcvrVoltage == 0
    when: hpicfXcvrVoltage > 0
    interface: portName
    partial: true
  - { <<: *optic, kind: current, value: hpicfXcvrBias / 1000000 }
  - <<: *optic
    kind: temperature
    value: hpicfXcvrTemp / 1000
    limits:
      low_critical: hpicfXcvrTempLoAlarm / 1000
      low_degraded: hpicfXcvrTempLoWarn / 1000
      high_degraded: hpicfXcvrTempHiWarn / 1000
      high_critical: hpicfXcvrTempHiAlarm / 1000
  - { <<: *optic, kind: optical_transmit, value: "except(hpicfXcvrTxPower, -99999999) / 1000" }
  - <<: *optic
    kind: optical_receive
    value: except(hpicfXcvrRxPower, -99999999) / 1000
    limits:
      low_critical: fromMilliwatts(hpicfXcvrRcvPwrLoAlarm / 10000)
      low_degraded: fromMilliwatts(hpicfXcvrRcvPwrLoWarn / 10000)
      high_degraded: fromMilliwatts(hpicfXcvrRcvPwrHiWarn / 10000)
      high_critical: fromMilliwatts(hpicfXcvrRcvPwrHiAlarm / 10000)
