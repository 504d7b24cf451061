vendor: Aruba
description: ClearPass servers
mib_only: true
enterprises: [14823]
when: matches(sysDescr, '^ClearPass') || has(cppmSystemModel)
objects:
  CPPM-MIB:
    cppmSystemModel: 1.3.6.1.4.1.14823.1.6.1.1.1.1.1.1
    cppmSystemSerialNumber: 1.3.6.1.4.1.14823.1.6.1.1.1.1.1.2
    cppmSystemVersion: 1.3.6.1.4.1.14823.1.6.1.1.1.1.1.3
    cppmSystemMemoryTotal: 1.3.6.1.4.1.14823.1.6.1.1.1.1.1.12
    cppmSystemMemoryFree: 1.3.6.1.4.1.14823.1.6.1.1.1.1.1.13
    cppmSystemDiskSpaceTotal: 1.3.6.1.4.1.14823.1.6.1.1.1.1.1.14
    cppmSystemDiskSpaceFree: 1.3.6.1.4.1.14823.1.6.1.1.1.1.1.15
device:
  model: [first(cppmSystemModel), "match(sysDescr, 'Model: ([^,]+)')"]
  version: [first(cppmSystemVersion), "match(sysDescr, 'Policy Manager ([\\d.]+)')"]
  serial: first(cppmSystemSerialNumber)
readings:
  - kind: memory
    total: cppmSystemMemoryTotal
    free: cppmSystemMemoryFree
    name: Memory
    when: "!hostHasMemory"
  - kind: filesystem
    total: cppmSystemDiskSpaceTotal
    free: cppmSystemDiskSpaceFree
    name: Disk
    when: count(hrStorageSize, hrIsDisk) == 0
