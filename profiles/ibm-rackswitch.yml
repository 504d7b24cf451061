vendor: IBM
description: RackSwitch models with IBM Networking OS
mib_only: true
enterprises: [26543, 20301]
roots:
  1.3.6.1.4.1.26543.1.7.7: 1.3.6.1.4.1.26543.2.7.7
  1.3.6.1.4.1.26543.1.7.4: 1.3.6.1.4.1.26543.2.7.4
  1.3.6.1.4.1.26543.1.7.6: 1.3.6.1.4.1.26543.2.7.6
  1.3.6.1.4.1.20301.1.7.13: 1.3.6.1.4.1.20301.2.7.13
  1.3.6.1.4.1.20301.1.7.15: 1.3.6.1.4.1.20301.2.7.15
objects:
  IBM-GbTOR-G8052-MIB:
    agSoftwareVersion: 1.3.6.1.4.1.26543.2.7.7.1.1.1.10
    mpCpuStatsUtil1Minute: 1.3.6.1.4.1.26543.2.7.7.1.2.2.3
    totalMemoryStats: 1.3.6.1.4.1.26543.2.7.7.1.2.12.1
    memoryFreeStats: 1.3.6.1.4.1.26543.2.7.7.1.2.12.2
    hwGlobalHealthStatus: 1.3.6.1.4.1.26543.2.7.7.1.3.1.15
device:
  model: match(sysDescr, '\b((?:G|EN|CN|SI)\d{4}[\w-]*)')
  version: agSoftwareVersion
readings:
  - { kind: cpu, value: mpCpuStatsUtil1Minute / 100, when: "!hostHasCpu" }
  - { kind: memory, total: totalMemoryStats, free: memoryFreeStats, when: "!hostHasMemory" }
  - kind: enclosure_status
    value: hwGlobalHealthStatus
    name: System
    ok: [ok(1)]
    degraded: [noncritical(2)]
    failed: [critical(3)]
