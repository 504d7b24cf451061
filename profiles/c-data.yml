vendor: C-Data
description: OLTs
enterprises: [34592]
objects:
  NSCRTV-FTTX-EPON-MIB:
    devSn: 1.3.6.1.4.1.17409.2.3.1.1.13
  FD-SYSTEM-MIB:
    ponCardFwVer: 1.3.6.1.4.1.34592.1.3.1.5.2.1.1.5
  NSCRTV-PON-TREE-EXT-MIB:
    cpuUsage: 1.3.6.1.4.1.34592.1.3.100.1.8.1
    memTotalSize: 1.3.6.1.4.1.34592.1.3.100.1.8.2
    memFreeSize: 1.3.6.1.4.1.34592.1.3.100.1.8.3
    temperature: 1.3.6.1.4.1.34592.1.3.100.1.8.6
device:
  version: first(ponCardFwVer)
  serial: devSn
readings:
  - { kind: cpu, value: cpuUsage / 100 }
  - { kind: memory, total: memTotalSize * 2 ** 20, free: memFreeSize * 2 ** 20 }
  - { kind: temperature, value: temperature / 10, name: System }
