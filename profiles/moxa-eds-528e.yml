vendor: Moxa
description: EDS-528E switches
enterprises: [8691]
when: matches(sysObjectID, '\.8691\.7\.142$')
objects:
  # MOXA-EDS528E-MIB
  switchModel: 1.3.6.1.4.1.8691.7.142.1.2
  firmwareVersion: 1.3.6.1.4.1.8691.7.142.1.4
  powerConsumption: 1.3.6.1.4.1.8691.7.142.1.10.8
  fiberVoltage: 1.3.6.1.4.1.8691.7.142.1.10.11.1.4
  fiberTemperature: 1.3.6.1.4.1.8691.7.142.1.10.11.1.5
  fiberTxPower: 1.3.6.1.4.1.8691.7.142.1.10.11.1.7
  fiberRxPower: 1.3.6.1.4.1.8691.7.142.1.10.11.1.9
  cpuLoading30s: 1.3.6.1.4.1.8691.7.142.1.54
  totalMemory: 1.3.6.1.4.1.8691.7.142.1.56
  usedMemory: 1.3.6.1.4.1.8691.7.142.1.58
  serialNumber: 1.3.6.1.4.1.8691.7.142.1.78
device:
  model: switchModel
  version: firmwareVersion
  serial: serialNumber
readings:
  - { kind: cpu, value: cpuLoading30s / 100 }
  - { kind: memory, used: usedMemory, total: totalMemory }
  - { kind: power, value: powerConsumption, name: System }
  - &temperature { kind: temperature, value: fiberTemperature, interface: portName }
  - { <<: *temperature, kind: voltage, value: fiberVoltage }
  - { <<: *temperature, kind: optical_transmit, value: fiberTxPower }
  - { <<: *temperature, kind: optical_receive, value: fiberRxPower }
