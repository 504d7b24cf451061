vendor: Moxa
description: PT-7528 switches
enterprises: [8691]
when: matches(sysObjectID, '\.8691\.7\.85$')
objects:
  # MOXA-PT7528V2-MIB
  switchModel: 1.3.6.1.4.1.8691.7.85.1.2
  firmwareVersion: 1.3.6.1.4.1.8691.7.85.1.4
  fiberVoltage: 1.3.6.1.4.1.8691.7.85.1.10.11.1.4
  fiberTemperature: 1.3.6.1.4.1.8691.7.85.1.10.11.1.5
  fiberTxPower: 1.3.6.1.4.1.8691.7.85.1.10.11.1.7
  fiberRxPower: 1.3.6.1.4.1.8691.7.85.1.10.11.1.9
  cpuLoading30s: 1.3.6.1.4.1.8691.7.85.1.54
  totalMemory: 1.3.6.1.4.1.8691.7.85.1.56
  usedMemory: 1.3.6.1.4.1.8691.7.85.1.58
device:
  model: switchModel
  version: firmwareVersion
readings:
  - { kind: cpu, value: cpuLoading30s / 100 }
  - { kind: memory, used: usedMemory, total: totalMemory }
  - &temperature { kind: temperature, value: fiberTemperature, interface: portName }
  - { <<: *temperature, kind: voltage, value: fiberVoltage }
  - { <<: *temperature, kind: optical_transmit, value: fiberTxPower }
  - { <<: *temperature, kind: optical_receive, value: fiberRxPower }
