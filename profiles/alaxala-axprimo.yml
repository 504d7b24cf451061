vendor: AlaxalA
description: AXprimo switches
mib_only: true
enterprises: [21839]
when: matches(sysObjectID, '\.21839\.2\.2\.26(\.|$)')
objects:
  AXprimoM210-MIB:
    swOpCodeVer: 1.3.6.1.4.1.21839.2.2.26.1.1.3.1.6
    swSerialNumber: 1.3.6.1.4.1.21839.2.2.26.1.1.3.1.10
    swIndivPowerStatus: 1.3.6.1.4.1.21839.2.2.26.1.1.6.1.3
    portOpticalMonitoringInfoTemperature: 1.3.6.1.4.1.21839.2.2.26.1.2.11.1.2
    portOpticalMonitoringInfoVcc: 1.3.6.1.4.1.21839.2.2.26.1.2.11.1.3
    portOpticalMonitoringInfoTxBiasCurrent: 1.3.6.1.4.1.21839.2.2.26.1.2.11.1.4
    portOpticalMonitoringInfoTxPower: 1.3.6.1.4.1.21839.2.2.26.1.2.11.1.5
    portOpticalMonitoringInfoRxPower: 1.3.6.1.4.1.21839.2.2.26.1.2.11.1.6
    portTransceiverThresholdInfoRxPowerLowAlarm: 1.3.6.1.4.1.21839.2.2.26.1.2.12.1.18
    portTransceiverThresholdInfoRxPowerLowWarn: 1.3.6.1.4.1.21839.2.2.26.1.2.12.1.19
    portTransceiverThresholdInfoRxPowerHighWarn: 1.3.6.1.4.1.21839.2.2.26.1.2.12.1.20
    portTransceiverThresholdInfoRxPowerHighAlarm: 1.3.6.1.4.1.21839.2.2.26.1.2.12.1.21
    cpuCurrentUti: 1.3.6.1.4.1.21839.2.2.26.1.39.2.1
    memoryTotal: 1.3.6.1.4.1.21839.2.2.26.1.39.3.1
    memoryFreed: 1.3.6.1.4.1.21839.2.2.26.1.39.3.3
device:
  version: first(swOpCodeVer)
  serial: first(swSerialNumber)
readings:
  - { kind: cpu, value: cpuCurrentUti / 100 }
  - { kind: memory, total: memoryTotal, free: memoryFreed }
  - {
      kind: power_supply_status,
      value: swIndivPowerStatus,
      ok: [green(2)],
      failed: [red(3)],
      absent: [notPresent(1)],
    }
  - { kind: temperature, value: portOpticalMonitoringInfoTemperature, interface: portName }
  - { kind: voltage, value: portOpticalMonitoringInfoVcc, interface: portName }
  - { kind: current, value: portOpticalMonitoringInfoTxBiasCurrent / 1000, interface: portName }
  - { kind: optical_transmit, value: portOpticalMonitoringInfoTxPower, interface: portName }
  - kind: optical_receive
    value: portOpticalMonitoringInfoRxPower
    interface: portName
    limits:
      low_critical: portTransceiverThresholdInfoRxPowerLowAlarm / 100
      low_degraded: portTransceiverThresholdInfoRxPowerLowWarn / 100
      high_degraded: portTransceiverThresholdInfoRxPowerHighWarn / 100
      high_critical: portTransceiverThresholdInfoRxPowerHighAlarm / 100
