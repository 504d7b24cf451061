vendor: Edgecore
description: ECS4210
enterprises: [259]
when: matches(sysObjectID, '\.259\.10\.1\.42(\.|$)')
objects:
  # ECS4210-MIB
  swOpCodeVer: 1.3.6.1.4.1.259.10.1.42.101.1.1.3.1.6
  swSerialNumber: 1.3.6.1.4.1.259.10.1.42.101.1.1.3.1.10
  swIndivPowerStatus: 1.3.6.1.4.1.259.10.1.42.101.1.1.6.1.3
  portOpticalMonitoringInfoTemperature: 1.3.6.1.4.1.259.10.1.42.101.1.2.11.1.2
  portOpticalMonitoringInfoVcc: 1.3.6.1.4.1.259.10.1.42.101.1.2.11.1.3
  portOpticalMonitoringInfoTxBiasCurrent: 1.3.6.1.4.1.259.10.1.42.101.1.2.11.1.4
  portOpticalMonitoringInfoTxPower: 1.3.6.1.4.1.259.10.1.42.101.1.2.11.1.5
  portOpticalMonitoringInfoRxPower: 1.3.6.1.4.1.259.10.1.42.101.1.2.11.1.6
  cpuCurrentUti: 1.3.6.1.4.1.259.10.1.42.101.1.39.2.1
  memoryTotal: 1.3.6.1.4.1.259.10.1.42.101.1.39.3.1
  memoryFreed: 1.3.6.1.4.1.259.10.1.42.101.1.39.3.3
device:
  version: first(swOpCodeVer)
  serial: first(swSerialNumber)
readings:
  - { kind: cpu, value: cpuCurrentUti / 100 }
  - { kind: memory, total: memoryTotal, free: memoryFreed }
  - { kind: power_supply_status, value: swIndivPowerStatus, ok: [green(2)], failed: [red(3)] }
  - { kind: temperature, value: portOpticalMonitoringInfoTemperature, interface: portName }
  - { kind: voltage, value: portOpticalMonitoringInfoVcc, interface: portName }
  - { kind: current, value: portOpticalMonitoringInfoTxBiasCurrent / 1000, interface: portName }
  - { kind: optical_transmit, value: portOpticalMonitoringInfoTxPower, interface: portName }
  - { kind: optical_receive, value: portOpticalMonitoringInfoRxPower, interface: portName }
