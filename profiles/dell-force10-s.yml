vendor: Dell
description: Force10 S-series switches
enterprises: [6027]
objects:
  F10-S-SERIES-CHASSIS-MIB:
    chStackUnitTemp: 1.3.6.1.4.1.6027.3.10.1.2.2.1.14
    chStackUnitCpuUtil5Sec: 1.3.6.1.4.1.6027.3.10.1.2.9.1.2
    chStackUnitMemUsageUtil: 1.3.6.1.4.1.6027.3.10.1.2.9.1.5
readings:
  - { kind: cpu, value: chStackUnitCpuUtil5Sec / 100, name: "'Unit ' + index", fallback: true }
  - { kind: memory, value: chStackUnitMemUsageUtil / 100, name: "'Unit ' + index", fallback: true }
  - { kind: temperature, value: "except(chStackUnitTemp, 0)", name: "'Unit ' + index", fallback: true }
