vendor: Sophos
description: Cyberoam firewalls
enterprises: [21067]
objects:
  CYBEROAM-MIB:
    applianceKey: 1.3.6.1.4.1.21067.2.1.1.1
    applianceModel: 1.3.6.1.4.1.21067.2.1.1.2
    cyberoamVersion: 1.3.6.1.4.1.21067.2.1.1.3
    cpuPercentUsage: 1.3.6.1.4.1.21067.2.1.2.2.1
    memoryPercentUsage: 1.3.6.1.4.1.21067.2.1.2.4.2
device:
  model: applianceModel
  version: cyberoamVersion
  serial: applianceKey
readings:
  - { kind: cpu, value: cpuPercentUsage / 100 }
  - { kind: memory, value: memoryPercentUsage / 100 }
