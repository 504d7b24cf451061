vendor: Moxa
description: EDS-P510A switches
enterprises: [8691]
when: matches(sysObjectID, '\.8691\.7\.86$')
objects:
  # MOXA-EDSP510A8POE-MIB
  switchModel: 1.3.6.1.4.1.8691.7.86.1.2
  firmwareVersion: 1.3.6.1.4.1.8691.7.86.1.4
  sfpTemperature: 1.3.6.1.4.1.8691.7.86.1.10.7.1.3
  sfpVoltage: 1.3.6.1.4.1.8691.7.86.1.10.7.1.4
  sfpTxPower: 1.3.6.1.4.1.8691.7.86.1.10.7.1.5
  sfpRXPower: 1.3.6.1.4.1.8691.7.86.1.10.7.1.6
  poePortConsumption: 1.3.6.1.4.1.8691.7.86.1.40.6.1.2
  cpuLoading30s: 1.3.6.1.4.1.8691.7.86.1.54
  totalMemory: 1.3.6.1.4.1.8691.7.86.1.56
  usedMemory: 1.3.6.1.4.1.8691.7.86.1.58
device:
  model: switchModel
  version: firmwareVersion
readings:
  - { kind: cpu, value: cpuLoading30s / 100 }
  - { kind: memory, used: usedMemory, total: totalMemory }
  - { kind: power, value: "except(poePortConsumption, -1)", name: portName + ' PoE' }
  - &temperature { kind: temperature, value: sfpTemperature, interface: portName }
  - { <<: *temperature, kind: voltage, value: sfpVoltage }
  - { <<: *temperature, kind: optical_transmit, value: sfpTxPower }
  - { <<: *temperature, kind: optical_receive, value: sfpRXPower }
