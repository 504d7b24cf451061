vendor: SNR
description: Switches and ERD controllers
enterprises: [40418]
objects:
  SNR-ERD-4:
    rsshtpName: 1.3.6.1.4.1.40418.2.6.1.30.1.1.2
    rsshtpTemp: 1.3.6.1.4.1.40418.2.6.1.30.1.1.3
    rsshtpHum: 1.3.6.1.4.1.40418.2.6.1.30.1.1.4
  NAG-MIB:
    sysSoftwareVersion: 1.3.6.1.4.1.40418.7.100.1.3
    sysMemorySize: 1.3.6.1.4.1.40418.7.100.1.8.1.7
    sysMemoryBusy: 1.3.6.1.4.1.40418.7.100.1.8.1.8
    sysTemperature: 1.3.6.1.4.1.40418.7.100.1.8.1.10
    sysCpuUsage: 1.3.6.1.4.1.40418.7.100.1.8.1.11
    sysFanStatus: 1.3.6.1.4.1.40418.7.100.1.12.1.3
    ddmDiagnosisTemperature: 1.3.6.1.4.1.40418.7.100.30.1.1.2
    ddmDiagTempHighAlarmThreshold: 1.3.6.1.4.1.40418.7.100.30.1.1.3
    ddmDiagTempLowAlarmThreshold: 1.3.6.1.4.1.40418.7.100.30.1.1.4
    ddmDiagTempHighWarnThreshold: 1.3.6.1.4.1.40418.7.100.30.1.1.5
    ddmDiagTempLowWarnThreshold: 1.3.6.1.4.1.40418.7.100.30.1.1.6
    ddmDiagnosisVoltage: 1.3.6.1.4.1.40418.7.100.30.1.1.7
    ddmDiagnosisBias: 1.3.6.1.4.1.40418.7.100.30.1.1.12
    ddmDiagnosisRXPower: 1.3.6.1.4.1.40418.7.100.30.1.1.17
    ddmDiagRXPowerHighAlarmThreshold: 1.3.6.1.4.1.40418.7.100.30.1.1.18
    ddmDiagRXPowerLowAlarmThreshold: 1.3.6.1.4.1.40418.7.100.30.1.1.19
    ddmDiagRXPowerHighWarnThreshold: 1.3.6.1.4.1.40418.7.100.30.1.1.20
    ddmDiagRXPowerLowWarnThreshold: 1.3.6.1.4.1.40418.7.100.30.1.1.21
    ddmDiagnosisTXPower: 1.3.6.1.4.1.40418.7.100.30.1.1.22
device:
  model: match(sysDescr, '^SNR-[\w-]+')
  version:
    - sysSoftwareVersion
    - "match(sysDescr, 'SW: ([\\d.]+)')"
readings:
  - { kind: cpu, value: sysCpuUsage / 100 }
  - { kind: memory, used: sysMemoryBusy, total: sysMemorySize }
  - { kind: temperature, value: "except(sysTemperature, 0)", name: "'Unit ' + index" }
  - { kind: fan_status, value: sysFanStatus, ok: [normal(0)], failed: [abnormal(1)] }
  - kind: temperature
    value: ddmDiagnosisTemperature
    interface: portName
    limits:
      low_critical: ddmDiagTempLowAlarmThreshold
      low_degraded: ddmDiagTempLowWarnThreshold
      high_degraded: ddmDiagTempHighWarnThreshold
      high_critical: ddmDiagTempHighAlarmThreshold
  - { kind: voltage, value: ddmDiagnosisVoltage, interface: portName }
  - { kind: current, value: ddmDiagnosisBias / 1000, interface: portName }
  - kind: optical_receive
    value: ddmDiagnosisRXPower
    interface: portName
    limits:
      low_critical: ddmDiagRXPowerLowAlarmThreshold
      low_degraded: ddmDiagRXPowerLowWarnThreshold
      high_degraded: ddmDiagRXPowerHighWarnThreshold
      high_critical: ddmDiagRXPowerHighAlarmThreshold
  # A laser that is off shows as -0.00.
  - { kind: optical_transmit, value: ddmDiagnosisTXPower, when: ddmDiagnosisBias > 0, interface: portName }
  - { kind: temperature, value: rsshtpTemp, name: rsshtpName + ' ' + index }
  - { kind: humidity, value: rsshtpHum / 100, name: rsshtpName + ' ' + index }
