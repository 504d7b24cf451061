vendor: VeloCloud
description: SD-WAN edges
mib_only: true
enterprises: [45346, 8072]
when: matches(sysDescr, '^VeloCloud ')
objects:
  VELOCLOUD-EDGE-MIB:
    vceCpuUtilPct5min: 1.3.6.1.4.1.45346.1.1.2.2.2.1
    vceMemUsedPct: 1.3.6.1.4.1.45346.1.1.2.2.2.3
device:
  model: match(sysDescr, '^VeloCloud (.+)')
readings:
  - { kind: cpu, value: vceCpuUtilPct5min / 100, unless: count(hrProcessorLoad) > 0 }
  - { kind: memory, value: vceMemUsedPct / 100, unless: has(memTotalReal) || count(hrStorageSize) > 0 }
