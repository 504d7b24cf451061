vendor: Aruba
description: AOS-CX switches
enterprises: [47196]
objects:
  ARUBAWIRED-POWERSUPPLY-MIB:
    arubaWiredPSUName: 1.3.6.1.4.1.47196.4.1.1.3.11.2.1.1.3
    arubaWiredPSUState: 1.3.6.1.4.1.47196.4.1.1.3.11.2.1.1.4
    arubaWiredPSUInstantaneousPower: 1.3.6.1.4.1.47196.4.1.1.3.11.2.1.1.7
    arubaWiredPSUStateEnum: 1.3.6.1.4.1.47196.4.1.1.3.11.2.1.1.11
  ARUBAWIRED-TEMPSENSOR-MIB:
    arubaWiredTempSensorName: 1.3.6.1.4.1.47196.4.1.1.3.11.3.1.1.5
    arubaWiredTempSensorState: 1.3.6.1.4.1.47196.4.1.1.3.11.3.1.1.6
    arubaWiredTempSensorTemperature: 1.3.6.1.4.1.47196.4.1.1.3.11.3.1.1.7
  ARUBAWIRED-FAN-MIB:
    arubaWiredFanName: 1.3.6.1.4.1.47196.4.1.1.3.11.5.1.1.4
    arubaWiredFanState: 1.3.6.1.4.1.47196.4.1.1.3.11.5.1.1.5
    arubaWiredFanRPM: 1.3.6.1.4.1.47196.4.1.1.3.11.5.1.1.8
  ARUBAWIRED-VSFv2-MIB:
    arubaWiredVsfv2MemberSerialNum: 1.3.6.1.4.1.47196.4.1.1.3.15.1.2.1.7
    arubaWiredVsfv2MemberCpuUtil: 1.3.6.1.4.1.47196.4.1.1.3.15.1.2.1.9
    arubaWiredVsfv2MemberMemoryUtil: 1.3.6.1.4.1.47196.4.1.1.3.15.1.2.1.10
  ARUBAWIRED-PM-MIB:
    arubaWiredPmXcvrPortDesc: 1.3.6.1.4.1.47196.4.1.1.3.27.1.1.1.1.2
    arubaWiredPmXcvrDomTemp: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.2
    arubaWiredPmXcvrDomTempHiAlarmThreshold: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.3
    arubaWiredPmXcvrDomTempLoAlarmThreshold: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.5
    arubaWiredPmXcvrDomTempHiWarnThreshold: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.7
    arubaWiredPmXcvrDomTempLoWarnThreshold: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.9
    arubaWiredPmXcvrDomVoltage: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.11
    arubaWiredPmXcvrDomRxPwrHiAlarmThreshold: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.28
    arubaWiredPmXcvrDomRxPwrLoAlarmThreshold: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.29
    arubaWiredPmXcvrDomRxPwrHiWarnThreshold: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.30
    arubaWiredPmXcvrDomRxPwrLoWarnThreshold: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.1.1.31
    arubaWiredPmXcvrLaneDomTxBias: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.2.1.2
    arubaWiredPmXcvrLaneDomTxPower: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.2.1.7
    arubaWiredPmXcvrLaneDomRxPower: 1.3.6.1.4.1.47196.4.1.1.3.27.1.2.2.1.12
  ARUBAWIRED-FANTRAY-MIB:
    arubaWiredFanTrayName: 1.3.6.1.4.1.47196.4.1.1.3.11.4.1.1.3
    arubaWiredFanTrayStateEnum: 1.3.6.1.4.1.47196.4.1.1.3.11.4.1.1.8
  ARUBAWIRED-MODULE-MIB:
    arubaWiredModuleName: 1.3.6.1.4.1.47196.4.1.1.3.11.6.1.1.4
    arubaWiredModuleState: 1.3.6.1.4.1.47196.4.1.1.3.11.6.1.1.6
  ARUBAWIRED-VSF-MIB:
    arubaWiredVsfMemberCpuUtil: 1.3.6.1.4.1.47196.4.1.1.3.10.0.3.1.9
    arubaWiredVsfMemberMemoryUtil: 1.3.6.1.4.1.47196.4.1.1.3.10.0.3.1.10
let:
  port: ifName[arc(1)] ?? arubaWiredPmXcvrPortDesc[arc(1)]
  lane: (port ?? 'Port ' + arc(1)) + ' lane ' + arc(2)
device:
  model:
    [
      "entPhysicalModelName[chassis] + ' ' + entPhysicalDescr[chassis]",
      "match(sysDescr, '^(?:Aruba|HPE ANW) (.+?)(?: Sw(?:it)?ch)? [A-Z]{2}\\.\\d+\\.')",
      "entPhysicalDescr[chassis]",
    ]
  version: match(sysDescr, '\b[A-Z]{2}\.\d+\.\d+\.\w+')
  serial: ["entPhysicalSerialNum[chassis]", first(arubaWiredVsfv2MemberSerialNum)]
readings:
  - kind: temperature
    value: arubaWiredTempSensorTemperature / 1000
    name: arubaWiredTempSensorName
    unless: oneOf(arubaWiredTempSensorState, 'uninitialized', 'fault')
  - kind: fan_speed
    value: except(arubaWiredFanRPM, -1)
    name: arubaWiredFanName
    unless: arubaWiredFanState == 'empty'
  - {
      kind: fan_status,
      value: arubaWiredFanState,
      name: arubaWiredFanName,
      ok: [ok],
      failed: [fault],
      absent: [empty],
      left_out: [unknown, uninitialized],
    }
  - kind: power
    value: arubaWiredPSUInstantaneousPower
    name: "'PSU ' + arubaWiredPSUName"
    unless: oneOf(arubaWiredPSUState, 'empty', 'fault_absent')
  - kind: power_supply_status
    value: arubaWiredPSUStateEnum
    name: "'PSU ' + arubaWiredPSUName"
    ok: [ok(1)]
    degraded:
      [
        faultPOE(5),
        alert(7),
        unsupported(9),
        warning(10),
        faultAirflow(13),
        faultRedundancy(14),
        faultMixedInput(15),
      ]
    failed: [faultInput(3), faultOutput(4), faultNoRecov(6), overvoltage(16), undervoltage(17)]
    absent: [faultAbsent(2), empty(12)]
    left_out: [unknown(8), init(11)]
  # Older releases give the state only as text.
  - kind: power_supply_status
    value: arubaWiredPSUState
    name: "'PSU ' + arubaWiredPSUName"
    ok: [ok]
    degraded: [alert, warning, unsupported, fault_poe, fault_airflow, fault_redundancy, fault_mixed_input]
    failed: [fault_input, fault_output, fault_norecov, overvoltage, undervoltage]
    absent: [empty, fault_absent]
    left_out: [unknown, init]
    fallback: true
  - kind: temperature
    value: arubaWiredPmXcvrDomTemp
    interface: port
    partial: true
    limits:
      low_critical: arubaWiredPmXcvrDomTempLoAlarmThreshold
      low_degraded: arubaWiredPmXcvrDomTempLoWarnThreshold
      high_degraded: arubaWiredPmXcvrDomTempHiWarnThreshold
      high_critical: arubaWiredPmXcvrDomTempHiAlarmThreshold
  - { kind: voltage, value: arubaWiredPmXcvrDomVoltage, interface: port, partial: true }
  - &lane
    kind: current
    value: arubaWiredPmXcvrLaneDomTxBias / 1000
    name: lane
    interface: port
    partial: true
  - { <<: *lane, kind: optical_transmit, value: fromMilliwatts(arubaWiredPmXcvrLaneDomTxPower) }
  - <<: *lane
    kind: optical_receive
    value: fromMilliwatts(arubaWiredPmXcvrLaneDomRxPower)
    limits:
      low_critical: fromMilliwatts(arubaWiredPmXcvrDomRxPwrLoAlarmThreshold[arc(1)])
      low_degraded: fromMilliwatts(arubaWiredPmXcvrDomRxPwrLoWarnThreshold[arc(1)])
      high_degraded: fromMilliwatts(arubaWiredPmXcvrDomRxPwrHiWarnThreshold[arc(1)])
      high_critical: fromMilliwatts(arubaWiredPmXcvrDomRxPwrHiAlarmThreshold[arc(1)])
  - kind: temperature_status
    value: arubaWiredTempSensorState
    name: arubaWiredTempSensorName
    ok: [normal, min, low_critical]
    degraded: [max, fault]
    failed: [critical, emergency]
    left_out: [uninitialized]
  - kind: fan_status
    value: arubaWiredFanTrayStateEnum
    name: "'Fan tray ' + arubaWiredFanTrayName"
    ok: [ready(4)]
    degraded: [unsupported(6)]
    failed: [down(5)]
    absent: [empty(2)]
    left_out: [unknown(1), initializing(3)]
  # The MIB names no states. These are the words of `show module`.
  - kind: enclosure_status
    value: arubaWiredModuleState
    name: "'Module ' + arubaWiredModuleName"
    ok: [ready]
    failed: [failed]
    absent: [empty]
    left_out: [down, initializing, deinitializing, diagnostic, updating, unknown]
  # HOST-RESOURCES-MIB speaks only for a stack's conductor.
  - &member
    kind: cpu
    value: (arubaWiredVsfv2MemberCpuUtil ?? arubaWiredVsfMemberCpuUtil) / 100
    when: count(arubaWiredVsfv2MemberCpuUtil ?? arubaWiredVsfMemberCpuUtil) > 1
    name: "'Member ' + index"
    partial: true
  - {
      <<: *member,
      kind: memory,
      value: (arubaWiredVsfv2MemberMemoryUtil ?? arubaWiredVsfMemberMemoryUtil) / 100,
    }
