vendor: Juniper
description: Junos routers, switches and firewalls
enterprises: [2636]
objects:
  HOST-RESOURCES-MIB:
    hrSWInstalledName: 1.3.6.1.2.1.25.6.3.1.2
  JUNIPER-MIB:
    jnxBoxDescr: 1.3.6.1.4.1.2636.3.1.2
    jnxBoxSerialNo: 1.3.6.1.4.1.2636.3.1.3
    jnxOperatingDescr: 1.3.6.1.4.1.2636.3.1.13.1.5
    jnxOperatingState: 1.3.6.1.4.1.2636.3.1.13.1.6
    jnxOperatingTemp: 1.3.6.1.4.1.2636.3.1.13.1.7
    jnxOperatingCPU: 1.3.6.1.4.1.2636.3.1.13.1.8
    jnxOperatingBuffer: 1.3.6.1.4.1.2636.3.1.13.1.11
    jnxOperatingMemory: 1.3.6.1.4.1.2636.3.1.13.1.15
    jnxFruName: 1.3.6.1.4.1.2636.3.1.15.1.5
    jnxFruType: 1.3.6.1.4.1.2636.3.1.15.1.6
    jnxFruState: 1.3.6.1.4.1.2636.3.1.15.1.8
    jnxFruOfflineReason: 1.3.6.1.4.1.2636.3.1.15.1.10
  JUNIPER-ALARM-MIB:
    jnxRedAlarmState: 1.3.6.1.4.1.2636.3.4.2.3.1
  JUNIPER-SRX5000-SPU-MONITORING-MIB:
    jnxJsSPUMonitoringCPUUsage: 1.3.6.1.4.1.2636.3.39.1.12.1.1.1.4
    jnxJsSPUMonitoringMemoryUsage: 1.3.6.1.4.1.2636.3.39.1.12.1.1.1.5
    jnxJsSPUMonitoringCurrentFlowSession: 1.3.6.1.4.1.2636.3.39.1.12.1.1.1.6
  JUNIPER-DOM-MIB:
    jnxDomCurrentRxLaserPower: 1.3.6.1.4.1.2636.3.60.1.1.1.1.5
    jnxDomCurrentTxLaserBiasCurrent: 1.3.6.1.4.1.2636.3.60.1.1.1.1.6
    jnxDomCurrentTxLaserOutputPower: 1.3.6.1.4.1.2636.3.60.1.1.1.1.7
    jnxDomCurrentModuleTemperature: 1.3.6.1.4.1.2636.3.60.1.1.1.1.8
    jnxDomCurrentRxLaserPowerHighAlarmThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.9
    jnxDomCurrentRxLaserPowerLowAlarmThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.10
    jnxDomCurrentRxLaserPowerHighWarningThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.11
    jnxDomCurrentRxLaserPowerLowWarningThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.12
    jnxDomCurrentTxLaserOutputPowerHighAlarmThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.17
    jnxDomCurrentTxLaserOutputPowerLowAlarmThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.18
    jnxDomCurrentTxLaserOutputPowerHighWarningThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.19
    jnxDomCurrentTxLaserOutputPowerLowWarningThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.20
    jnxDomCurrentModuleTemperatureHighAlarmThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.21
    jnxDomCurrentModuleTemperatureLowAlarmThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.22
    jnxDomCurrentModuleTemperatureHighWarningThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.23
    jnxDomCurrentModuleTemperatureLowWarningThreshold: 1.3.6.1.4.1.2636.3.60.1.1.1.1.24
    jnxDomCurrentModuleVoltage: 1.3.6.1.4.1.2636.3.60.1.1.1.1.25
    jnxDomCurrentModuleLaneCount: 1.3.6.1.4.1.2636.3.60.1.1.1.1.30
    jnxDomCurrentLaneRxLaserPower: 1.3.6.1.4.1.2636.3.60.1.2.1.1.6
    jnxDomCurrentLaneTxLaserOutputPower: 1.3.6.1.4.1.2636.3.60.1.2.1.1.8
  JUNIPER-IFOPTICS-MIB:
    jnxPMCurTxOutputPower: 1.3.6.1.4.1.2636.3.71.1.2.1.1.7
    jnxPMCurRxInputPower: 1.3.6.1.4.1.2636.3.71.1.2.1.1.8
    jnxPMCurTxLaserBiasCurrent: 1.3.6.1.4.1.2636.3.71.1.2.1.1.35
    jnxPMCurTemperature: 1.3.6.1.4.1.2636.3.71.1.2.1.1.39
cached: [jnxFruType, jnxDomCurrentModuleLaneCount]
# Junos lists the kernel's allocation pools as RAM.
without: [memory]
let:
  hasProcessor: jnxOperatingBuffer > 0 || jnxOperatingMemory > 0
  hasLanes: jnxDomCurrentModuleLaneCount[arc(1)] > 1
  # A direct-attach cable gives 0 throughout.
  isCable: jnxDomCurrentTxLaserBiasCurrent == 0 && jnxDomCurrentRxLaserPower == 0
  lanePort: ifName[arc(1)] ?? ifDescr[arc(1)]
  # The two tables share their index, and either may lack a row. The result is a code of jnxFruState.
  fruState: >-
    (jnxFruState ?? 1) != 2 && (jnxOperatingState == 6 ?? false) ? 8
    : jnxFruState ?? pick(jnxOperatingState, 1, 1, 2, 6, 3, 4, 4, 1, 5, 6, 6, 8, 7, 10)
  fruName: jnxFruName ?? jnxOperatingDescr
  isFan: jnxFruType == 13 ?? matches(fruName, '(?i)^fan|tray fan|fan \d')
  isSupply: oneOf(jnxFruType, 7, 17, 18) ?? matches(fruName, '^(Power Supply|PEM|PSM|PDU)')
  # Container 8 has the PICs, which go with their line card in container 7.
  isOnIdleCard: arc(1) == 8 && jnxFruState['7.' + arc(2) + '.0.0'] != 6 ?? false
  # Some Junos 12 releases give received levels and their limits 20 dB too high. The top limit shows it.
  receiveOffset: "jnxDomCurrentRxLaserPowerHighAlarmThreshold[arc(1)] > 1500 ?? false ? 2000 : 0"
  received(x): (x - receiveOffset) / 100
device:
  model: [jnxBoxDescr, "match(sysDescr, 'Inc\\. (\\S+)')"]
  version: ["match(sysDescr, 'JUNOS ([^,\\s]+)')", "match(hrSWInstalledName[2], '\\[(.+)\\]')"]
  serial: jnxBoxSerialNo
readings:
  - {
      kind: cpu,
      value: jnxOperatingCPU / 100,
      when: hasProcessor || jnxOperatingCPU > 0,
      name: jnxOperatingDescr,
    }
  - {
      kind: memory,
      value: "except(jnxOperatingBuffer, 0) / 100",
      total: jnxOperatingMemory * 2 ** 20,
      name: jnxOperatingDescr,
    }
  - { kind: temperature, value: "signed(except(jnxOperatingTemp, 0))", name: jnxOperatingDescr }
  - { kind: cpu, value: jnxJsSPUMonitoringCPUUsage / 100, name: "'SPU ' + index" }
  - { kind: memory, value: jnxJsSPUMonitoringMemoryUsage / 100, name: "'SPU ' + index" }
  - { kind: sessions, value: jnxJsSPUMonitoringCurrentFlowSession, name: "'SPU ' + index" }
  - &fru
    kind: fan_status
    when: isFan
    value: fruState
    name: fruName
    # By the configuration, a command or a button.
    disabled: jnxFruState != 6 && oneOf(jnxFruOfflineReason, 5, 6, 7, 8, 17, 34, 65)
    ok: [ready(4), announceOnline(5), online(6), standby(10)]
    degraded: [present(3), anounceOffline(7), diagnostic(9)]
    failed: [offline(8)]
    absent: [empty(2)]
    left_out: [unknown(1)]
  - { <<: *fru, kind: power_supply_status, when: isSupply }
  # Container 20 repeats the PICs as MICs.
  - <<: *fru
    kind: enclosure_status
    when: has(fruName) && !isFan && !isSupply && arc(1) != 1 && arc(1) != 20
    value: "has(fruState) && isOnIdleCard ? 1 : fruState"
  # The yellow alarm is left out: a missing rescue configuration is enough to light it.
  - {
      kind: enclosure_status,
      value: jnxRedAlarmState,
      name: Chassis (red alarm),
      ok: [off(2)],
      failed: [on(3)],
      left_out: [other(1)],
    }
  - kind: temperature
    value: jnxDomCurrentModuleTemperature
    unless: isCable
    interface: portName
    limits:
      low_critical: jnxDomCurrentModuleTemperatureLowAlarmThreshold
      low_degraded: jnxDomCurrentModuleTemperatureLowWarningThreshold
      high_degraded: jnxDomCurrentModuleTemperatureHighWarningThreshold
      high_critical: jnxDomCurrentModuleTemperatureHighAlarmThreshold
  - { kind: current, value: jnxDomCurrentTxLaserBiasCurrent / 1e6, unless: isCable, interface: portName }
  - { kind: voltage, value: "except(jnxDomCurrentModuleVoltage, 0) / 1000", interface: portName }
  # A module with several lanes gives its light levels for each of them.
  - kind: optical_receive
    # 0 stands for no light, and no receiver takes 10 dBm.
    value: "jnxDomCurrentRxLaserPower < 0 ? jnxDomCurrentRxLaserPower / 100 : received(except(jnxDomCurrentRxLaserPower, 0))"
    unless: hasLanes || isCable || jnxDomCurrentRxLaserPower > 1000 && receiveOffset == 0
    interface: portName
    limits: &receive
      low_critical: received(jnxDomCurrentRxLaserPowerLowAlarmThreshold[arc(1)])
      low_degraded: received(jnxDomCurrentRxLaserPowerLowWarningThreshold[arc(1)])
      high_degraded: received(jnxDomCurrentRxLaserPowerHighWarningThreshold[arc(1)])
      high_critical: received(jnxDomCurrentRxLaserPowerHighAlarmThreshold[arc(1)])
  - kind: optical_transmit
    value: jnxDomCurrentTxLaserOutputPower / 100
    unless: hasLanes || isCable
    interface: portName
    limits: &transmit
      low_critical: jnxDomCurrentTxLaserOutputPowerLowAlarmThreshold[arc(1)] / 100
      low_degraded: jnxDomCurrentTxLaserOutputPowerLowWarningThreshold[arc(1)] / 100
      high_degraded: jnxDomCurrentTxLaserOutputPowerHighWarningThreshold[arc(1)] / 100
      high_critical: jnxDomCurrentTxLaserOutputPowerHighAlarmThreshold[arc(1)] / 100
  - &lane
    kind: optical_receive
    value: except(jnxDomCurrentLaneRxLaserPower, 0) / 100
    when: hasLanes
    name: lanePort + ' lane ' + arc(2)
    interface: lanePort
    limits: *receive
  - {
      <<: *lane,
      kind: optical_transmit,
      value: "except(jnxDomCurrentLaneTxLaserOutputPower, 0) / 100",
      limits: *transmit,
    }
  - { kind: optical_receive, value: jnxPMCurRxInputPower / 100, interface: portName }
  - { kind: optical_transmit, value: jnxPMCurTxOutputPower / 100, interface: portName }
  # The MIB says tenths of a degree, but routers give whole ones.
  - { kind: temperature, value: "except(jnxPMCurTemperature, 0)", interface: portName }
  - { kind: current, value: "except(jnxPMCurTxLaserBiasCurrent, 0) / 10000", interface: portName }
