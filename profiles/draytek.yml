vendor: DrayTek
description: Vigor routers
enterprises: [7367, 8072]
when: matches(sysDescr, '^DrayTek') || matches(sysObjectID, '\.1\.7367(\.|$)')
objects:
  # In no MIB that was at hand; the names are ours
  memoryUsage: 1.3.6.1.4.1.7367.3.7
device:
  model: "match(sysDescr, 'Model: ([^,]+)')"
  version: "match(sysDescr, 'Version: ([^,]+)')"
readings:
  - { kind: memory, value: memoryUsage / 100 }
