vendor: Citrix
description: NetScaler Console, once called ADM and MAS
mib_only: true
enterprises: [5951]
when: has(systemCpuUsage)
objects:
  MAS-MIB-SMIV2-MIB:
    systemProduct: 1.3.6.1.4.1.5951.7.2.2
    systemBuildNumber: 1.3.6.1.4.1.5951.7.2.3
    systemSerial: 1.3.6.1.4.1.5951.7.2.13
    systemCpuUsage: 1.3.6.1.4.1.5951.7.2.18
    systemMemoryUsage: 1.3.6.1.4.1.5951.7.2.19
    systemDiskUsage: 1.3.6.1.4.1.5951.7.2.20
device:
  model: systemProduct
  version: systemBuildNumber
  serial: systemSerial
readings:
  - { kind: cpu, value: systemCpuUsage / 100, when: "!hostHasCpu" }
  - { kind: memory, value: systemMemoryUsage / 100, when: "!hostHasMemory" }
  - { kind: filesystem, value: systemDiskUsage / 100, name: Disk, partial: true }
