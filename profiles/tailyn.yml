vendor: Tailyn
description: Industrial switches
enterprises: [5833]
objects:
  IMP-HF528-MIB:
    iswSdpProductModel: 1.3.6.1.4.1.5833.2017.3.11.1
    iswSdpSwVersion: 1.3.6.1.4.1.5833.2017.3.11.2
    iswCPULoading: 1.3.6.1.4.1.5833.2017.3.15.1
    iswCurrentCpuTemperature: 1.3.6.1.4.1.5833.2017.4.11.1
    iswUpShiftThreshold: 1.3.6.1.4.1.5833.2017.4.11.2
    iswDDMIA2CurrentTemperature: 1.3.6.1.4.1.5833.2017.4.12.2.1.9
    iswDDMIA2TemperatureHighAlarmThreshold: 1.3.6.1.4.1.5833.2017.4.12.2.1.10
    iswDDMIA2TemperatureHighWarnThreshold: 1.3.6.1.4.1.5833.2017.4.12.2.1.12
    iswDDMIA2CurrentVoltage: 1.3.6.1.4.1.5833.2017.4.12.2.1.14
    iswDDMIA2CurrentTxBias: 1.3.6.1.4.1.5833.2017.4.12.2.1.19
    iswDDMIA2CurrentTxPower: 1.3.6.1.4.1.5833.2017.4.12.2.1.24
    iswDDMIA2CurrentRxPower: 1.3.6.1.4.1.5833.2017.4.12.2.1.29
device:
  model: ["entPhysicalModelName[1]", iswSdpProductModel]
  version: iswSdpSwVersion
readings:
  - { kind: cpu, value: iswCPULoading / 100 }
  - kind: temperature
    value: iswCurrentCpuTemperature
    name: CPU
    limits:
      high_degraded: iswUpShiftThreshold
  - kind: temperature
    value: iswDDMIA2CurrentTemperature
    interface: portName
    limits:
      high_degraded: iswDDMIA2TemperatureHighWarnThreshold
      high_critical: iswDDMIA2TemperatureHighAlarmThreshold
  - { kind: voltage, value: iswDDMIA2CurrentVoltage, interface: portName }
  - { kind: current, value: iswDDMIA2CurrentTxBias / 1000, interface: portName }
  - { kind: optical_transmit, value: iswDDMIA2CurrentTxPower, interface: portName }
  - { kind: optical_receive, value: iswDDMIA2CurrentRxPower, interface: portName }
