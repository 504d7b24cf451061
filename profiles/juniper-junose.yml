vendor: Juniper
description: E Series routers
enterprises: [4874]
objects:
  Juniper-System-MIB:
    juniSystemModuleCpuUtilPct: 1.3.6.1.4.1.4874.2.2.2.1.3.5.1.3
readings:
  - { kind: cpu, value: "except(juniSystemModuleCpuUtilPct, -1) / 100", name: "'Slot ' + arc(1)" }
