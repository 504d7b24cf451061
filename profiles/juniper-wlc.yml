vendor: Juniper
description: WLC wireless controllers
enterprises: [14525]
objects:
  TRAPEZE-NETWORKS-SYSTEM-MIB:
    trpzSysCpuMemorySize: 1.3.6.1.4.1.14525.4.8.1.1.6
    trpzSysCpuInstantLoad: 1.3.6.1.4.1.14525.4.8.1.1.11.1
    trpzSysCpuMemoryInstantUsage: 1.3.6.1.4.1.14525.4.8.1.1.12.1
device:
  model: match(sysDescr, 'Inc\.? (\S+) \d')
  version: match(sysDescr, ' (\d+\.[\d.]+)')
readings:
  - { kind: cpu, value: trpzSysCpuInstantLoad / 100 }
  - { kind: memory, used: trpzSysCpuMemoryInstantUsage * 1024, total: trpzSysCpuMemorySize * 1024 }
