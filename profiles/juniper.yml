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
    jnxOperatingTemp: 1.3.6.1.4.1.2636.3.1.13.1.7
    jnxOperatingCPU: 1.3.6.1.4.1.2636.3.1.13.1.8
    jnxOperatingBuffer: 1.3.6.1.4.1.2636.3.1.13.1.11
    jnxOperatingMemory: 1.3.6.1.4.1.2636.3.1.13.1.15
    jnxFruName: 1.3.6.1.4.1.2636.3.1.15.1.5
    jnxFruType: 1.3.6.1.4.1.2636.3.1.15.1.6
    jnxFruState: 1.3.6.1.4.1.2636.3.1.15.1.8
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
    when: jnxFruType == 13 ?? matches(jnxFruName, '^Fan')
    value: jnxFruState
    name: jnxFruName
    ok: [ready(4), announceOnline(5), online(6), standby(10)]
    degraded: [present(3), anounceOffline(7), diagnostic(9)]
    failed: [offline(8)]
    absent: [empty(2)]
    left_out: [unknown(1)]
  - {
      <<: *fru,
      kind: power_supply_status,
      when: "oneOf(jnxFruType, 7, 17, 18) ?? matches(jnxFruName, '^(Power Supply|PEM|PSM)')",
    }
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
    value: jnxDomCurrentRxLaserPower / 100
    unless: hasLanes || isCable
    interface: portName
    limits: &receive
      low_critical: jnxDomCurrentRxLaserPowerLowAlarmThreshold[arc(1)] / 100
      low_degraded: jnxDomCurrentRxLaserPowerLowWarningThreshold[arc(1)] / 100
      high_degraded: jnxDomCurrentRxLaserPowerHighWarningThreshold[arc(1)] / 100
      high_critical: jnxDomCurrentRxLaserPowerHighAlarmThreshold[arc(1)] / 100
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
    value: jnxDomCurrentLaneRxLaserPower / 100
    when: hasLanes
    name: lanePort + ' lane ' + arc(2)
    interface: lanePort
    limits: *receive
  - { <<: *lane, kind: optical_transmit, value: jnxDomCurrentLaneTxLaserOutputPower / 100, limits: *transmit }
  - { kind: optical_receive, value: jnxPMCurRxInputPower / 100, interface: portName }
  - { kind: optical_transmit, value: jnxPMCurTxOutputPower / 100, interface: portName }
  # The MIB says tenths of a degree, but routers give whole ones.
  - { kind: temperature, value: "except(jnxPMCurTemperature, 0)", interface: portName }
  - { kind: current, value: "except(jnxPMCurTxLaserBiasCurrent, 0) / 10000", interface: portName }
