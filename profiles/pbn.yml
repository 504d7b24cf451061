vendor: PBN
description: Switches and OLTs
enterprises: [11606]
objects:
  NMS-MEMORY-POOL-MIB:
    nmsMemoryPoolUtilization: 1.3.6.1.4.1.11606.10.9.48.1
  NMS-PROCESS-MIB:
    nmspmCPUTotal5min: 1.3.6.1.4.1.11606.10.9.109.1.1.1.1.5
device:
  model: match(sysDescr, '(\S+) Series Software')
  version: match(sysDescr, 'Software, Version ([^,]+)')
  serial: "match(sysDescr, 'Serial num: ?(\\w+)')"
readings:
  - { kind: cpu, value: nmspmCPUTotal5min / 100 }
  - { kind: memory, value: nmsMemoryPoolUtilization / 100 }
