vendor: Dell
description: Force10 M-series switches
enterprises: [6027]
objects:
  F10-M-SERIES-CHASSIS-MIB:
    chStackUnitTemp: 1.3.6.1.4.1.6027.3.19.1.2.1.1.14
    chStackUnitCpuUtil5Sec: 1.3.6.1.4.1.6027.3.19.1.2.8.1.2
    chStackUnitMemUsageUtil: 1.3.6.1.4.1.6027.3.19.1.2.8.1.5
readings:
  - { kind: cpu, value: chStackUnitCpuUtil5Sec / 100, name: "'Unit ' + index", fallback: true }
  - { kind: memory, value: chStackUnitMemUsageUtil / 100, name: "'Unit ' + index", fallback: true }
  - { kind: temperature, value: "except(chStackUnitTemp, 0)", name: "'Unit ' + index", fallback: true }
