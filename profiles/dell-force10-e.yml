vendor: Dell
description: Force10 E-series switches
enterprises: [6027]
when: matches(sysObjectID, '\.6027\.1\.[12](\.|$)')
objects:
  F10-CHASSIS-MIB:
    chRpmCpuUtil5Sec: 1.3.6.1.4.1.6027.3.1.1.3.7.1.3
    chRpmMemUsageUtil: 1.3.6.1.4.1.6027.3.1.1.3.7.1.6
    chLineCardCpuUtil5Sec: 1.3.6.1.4.1.6027.3.1.1.5.1.1.1
readings:
  - kind: cpu
    value: chRpmCpuUtil5Sec / 100
    name: "'Route processor ' + index"
    fallback: true
    partial: true
  - kind: cpu
    value: chLineCardCpuUtil5Sec / 100
    name: "'Line card ' + index"
    fallback: true
    partial: true
  - { kind: memory, value: chRpmMemUsageUtil / 100, name: "'Route processor ' + index", fallback: true }
