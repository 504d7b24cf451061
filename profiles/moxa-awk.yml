vendor: Moxa
description: AWK-4131A access points
enterprises: [8691]
when: matches(sysObjectID, '\.8691\.15\.34$')
objects:
  MOXA-AWK4131A-MIB:
    overviewModelName: 1.3.6.1.4.1.8691.15.34.1.1.1
    overviewSerialNumber: 1.3.6.1.4.1.8691.15.34.1.1.3
    overviewFirmwareVersion: 1.3.6.1.4.1.8691.15.34.1.1.5
    cpuUsage: 1.3.6.1.4.1.8691.15.34.1.11.25.1
    memTotalKB: 1.3.6.1.4.1.8691.15.34.1.11.25.2
    memUsedKB: 1.3.6.1.4.1.8691.15.34.1.11.25.3
device:
  model: overviewModelName
  version: overviewFirmwareVersion
  serial: overviewSerialNumber
readings:
  - { kind: cpu, value: cpuUsage / 100 }
  - { kind: memory, used: memUsedKB * 1024, total: memTotalKB * 1024 }
