vendor: Arbor Networks
description: Peakflow SP appliances
enterprises: [9694]
objects:
  PEAKFLOW-SP-MIB:
    devicePhysicalMemory: 1.3.6.1.4.1.9694.1.4.2.1.5
    devicePhysicalMemoryInUse: 1.3.6.1.4.1.9694.1.4.2.1.6
device:
  model: match(sysDescr, '^(.+?) \d')
  version: match(sysDescr, ' (\d+\.\d[\d.]*)')
  serial: "match(sysDescr, 'Serial Number: (\\w+)')"
readings:
  - { kind: memory, used: devicePhysicalMemoryInUse * 1024, total: devicePhysicalMemory * 1024 }
