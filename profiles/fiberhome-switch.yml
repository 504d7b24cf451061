vendor: FiberHome
description: Switches
enterprises: [3807]
objects:
  WRI-POWER-MIB:
    powerState: 1.3.6.1.4.1.3807.1.8012.1.2.1.1.3
    powerIndexDescr: 1.3.6.1.4.1.3807.1.8012.1.2.1.1.13
    powerMonitorEnable: 1.3.6.1.4.1.3807.1.8012.1.2.3.4
  WRI-CPU-MIB:
    cpuUsage: 1.3.6.1.4.1.3807.1.8012.1.4.1.1.2
    cpuIndexDescr: 1.3.6.1.4.1.3807.1.8012.1.4.1.1.12
  WRI-MEMORY-MIB:
    memoryPoolFreeBytesNum: 1.3.6.1.4.1.3807.1.8012.1.5.4.1.3
    memoryPoolAllocBytesNum: 1.3.6.1.4.1.3807.1.8012.1.5.4.1.7
    memoryPoolIndexDescr: 1.3.6.1.4.1.3807.1.8012.1.5.4.1.19
  WRI-TEMPERATURE-MIB:
    temperatureValue: 1.3.6.1.4.1.3807.1.8012.1.6.2.1.5
    temperatureIndexDescr: 1.3.6.1.4.1.3807.1.8012.1.6.2.1.9
  WRI-VOLTAGE-MIB:
    voltageValue: 1.3.6.1.4.1.3807.1.8012.1.7.2.1.5
    voltageIndexDescr: 1.3.6.1.4.1.3807.1.8012.1.7.2.1.9
device:
  model: match(sysDescr, '^(.+?) \(R\)')
  version: match(sysDescr, 'Version (\w+)')
readings:
  - { kind: cpu, value: cpuUsage / 10000, name: cpuIndexDescr }
  - { kind: memory, used: memoryPoolAllocBytesNum, free: memoryPoolFreeBytesNum, name: memoryPoolIndexDescr }
  - kind: power_supply_status
    value: powerState
    disabled: powerMonitorEnable == 2
    name: powerIndexDescr
    ok: [normal(0)]
    failed: [voltagelack(1), voltageoverload(2)]
  - { kind: temperature, value: temperatureValue, name: temperatureIndexDescr }
  - { kind: voltage, value: voltageValue / 1000, name: voltageIndexDescr }
