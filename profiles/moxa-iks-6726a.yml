vendor: Moxa
description: IKS-6726A switches
enterprises: [8691]
when: matches(sysObjectID, '\.8691\.7\.116$')
objects:
  # MOXA-IKS6726A-MIB
  switchModel: 1.3.6.1.4.1.8691.7.116.1.2
  firmwareVersion: 1.3.6.1.4.1.8691.7.116.1.4
  sfpTemperature: 1.3.6.1.4.1.8691.7.116.1.10.7.1.3
  sfpVoltage: 1.3.6.1.4.1.8691.7.116.1.10.7.1.4
  sfpTxPower: 1.3.6.1.4.1.8691.7.116.1.10.7.1.5
  sfpRxPower: 1.3.6.1.4.1.8691.7.116.1.10.7.1.6
  powerConsumption: 1.3.6.1.4.1.8691.7.116.1.10.8
  cpuLoading30s: 1.3.6.1.4.1.8691.7.116.1.54
  totalMemory: 1.3.6.1.4.1.8691.7.116.1.56
  usedMemory: 1.3.6.1.4.1.8691.7.116.1.58
device:
  model: switchModel
  version: firmwareVersion
readings:
  - { kind: cpu, value: cpuLoading30s / 100 }
  - { kind: memory, used: usedMemory, total: totalMemory }
  - { kind: power, value: powerConsumption, name: System }
  - &temperature { kind: temperature, value: sfpTemperature, interface: portName }
  - { <<: *temperature, kind: voltage, value: sfpVoltage }
  - { <<: *temperature, kind: optical_transmit, value: sfpTxPower }
  - { <<: *temperature, kind: optical_receive, value: sfpRxPower }
