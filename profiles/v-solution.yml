vendor: V-Solution
description: V1600 OLTs
enterprises: [37950]
objects:
  V1600D:
    cpuLoad: 1.3.6.1.4.1.37950.1.1.5.10.12.3
    memoryLoad: 1.3.6.1.4.1.37950.1.1.5.10.12.4
    sysFirmVersion: 1.3.6.1.4.1.37950.1.1.5.10.12.5.4
    sysTemperature: 1.3.6.1.4.1.37950.1.1.5.10.12.5.9
    tempperature: 1.3.6.1.4.1.37950.1.1.5.10.13.1.1.2
    voltage: 1.3.6.1.4.1.37950.1.1.5.10.13.1.1.3
    biasCurrent: 1.3.6.1.4.1.37950.1.1.5.10.13.1.1.4
    transmitPower: 1.3.6.1.4.1.37950.1.1.5.10.13.1.1.5
    temperature: 1.3.6.1.4.1.37950.1.1.5.12.2.1.8.1.3
let:
  pon: "'PON ' + index"
device:
  model: match(sysDescr, '^V\d{4}\S*')
  version: sysFirmVersion
readings:
  - { kind: cpu, value: cpuLoad / 100 }
  - { kind: memory, value: memoryLoad / 100 }
  - { kind: temperature, value: sysTemperature, name: System }
  - { kind: temperature, value: tempperature, name: pon }
  - { kind: voltage, value: voltage, name: pon }
  - { kind: current, value: biasCurrent / 1000, name: pon }
  - { kind: optical_transmit, value: transmitPower, name: pon }
  - { kind: temperature, value: temperature, name: "'ONU ' + index" }
