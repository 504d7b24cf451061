vendor: netElastic
description: Virtual BNGs
enterprises: [54268]
objects:
  NETELASTIC-FLEXBNG-SYSINFO:
    cpuUsage: 1.3.6.1.4.1.54268.1.8.1.1
    memUsage: 1.3.6.1.4.1.54268.1.8.1.2
readings:
  - { kind: cpu, value: cpuUsage / 100 }
  - { kind: memory, value: memUsage / 100 }
