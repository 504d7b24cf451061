vendor: TP-Link
description: JetStream and Omada switches
enterprises: [11863]
objects:
  RMON2-MIB:
    probeSoftwareRev: 1.3.6.1.2.1.16.19.2
    probeHardwareRev: 1.3.6.1.2.1.16.19.3
  TPLINK-SYSINFO-MIB:
    tpSysInfoHwVersion: 1.3.6.1.4.1.11863.6.1.1.5
    tpSysInfoSwVersion: 1.3.6.1.4.1.11863.6.1.1.6
    tpSysInfoSerialNum: 1.3.6.1.4.1.11863.6.1.1.8
  TPLINK-SYSMONITOR-MIB:
    tpSysMonitorCpu5Seconds: 1.3.6.1.4.1.11863.6.4.1.1.1.1.2
    tpSysMonitorCpu1Minute: 1.3.6.1.4.1.11863.6.4.1.1.1.1.3
    tpSysMonitorMemoryUtilization: 1.3.6.1.4.1.11863.6.4.1.2.1.1.2
  TPLINK-POWER-OVER-ETHERNET-MIB:
    tpSystemPowerConsumption: 1.3.6.1.4.1.11863.6.56.1.1.1.3
    tpPoePower: 1.3.6.1.4.1.11863.6.56.1.1.2.1.1.7
    tpPoePowerStatus: 1.3.6.1.4.1.11863.6.56.1.1.2.1.1.11
  TPLINK-DDMTEMPTHRESHOLD-MIB:
    ddmTempThresholdHighAlarm: 1.3.6.1.4.1.11863.6.96.1.2.1.1.2
    ddmTempThresholdLowAlarm: 1.3.6.1.4.1.11863.6.96.1.2.1.1.3
    ddmTempThresholdHighWarn: 1.3.6.1.4.1.11863.6.96.1.2.1.1.4
    ddmTempThresholdLowWarn: 1.3.6.1.4.1.11863.6.96.1.2.1.1.5
  TPLINK-DDMSTATUS-MIB:
    ddmStatusPort: 1.3.6.1.4.1.11863.6.96.1.7.1.1.1
    ddmStatusTemperature: 1.3.6.1.4.1.11863.6.96.1.7.1.1.2
    ddmStatusVoltage: 1.3.6.1.4.1.11863.6.96.1.7.1.1.3
    ddmStatusBiasCurrent: 1.3.6.1.4.1.11863.6.96.1.7.1.1.4
    ddmStatusTxPow: 1.3.6.1.4.1.11863.6.96.1.7.1.1.5
    ddmStatusRxPow: 1.3.6.1.4.1.11863.6.96.1.7.1.1.6
let:
  port: ifName[index] ?? ddmStatusPort
device:
  model: [tpSysInfoHwVersion, probeHardwareRev]
  version: [tpSysInfoSwVersion, probeSoftwareRev]
  serial: tpSysInfoSerialNum
readings:
  - { kind: cpu, value: (tpSysMonitorCpu1Minute ?? tpSysMonitorCpu5Seconds) / 100, name: "'Unit ' + index" }
  - { kind: memory, value: tpSysMonitorMemoryUtilization / 100, name: "'Unit ' + index" }
  - { kind: power, value: tpSystemPowerConsumption / 10, name: PoE 1 }
  - { kind: power, value: tpPoePower / 10, name: "'Port ' + index + ' PoE'", unless: tpPoePowerStatus != 2 }
  - kind: temperature
    value: ddmStatusTemperature
    interface: port
    limits:
      low_critical: ddmTempThresholdLowAlarm
      low_degraded: ddmTempThresholdLowWarn
      high_degraded: ddmTempThresholdHighWarn
      high_critical: ddmTempThresholdHighAlarm
  - { kind: voltage, value: ddmStatusVoltage, interface: port }
  - { kind: current, value: ddmStatusBiasCurrent / 1000, interface: port }
  - { kind: optical_transmit, value: fromMilliwatts(ddmStatusTxPow), interface: port }
  - { kind: optical_receive, value: fromMilliwatts(ddmStatusRxPow), interface: port }
