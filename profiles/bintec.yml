vendor: bintec elmeg
description: be.IP routers
enterprises: [272]
objects:
  BIANCA-BRICK-MIB:
    biboABrdSerialNo: 1.3.6.1.4.1.272.4.1.17.1.8
    biboAdmSWVersion: 1.3.6.1.4.1.272.4.1.26
  BIANCA-BRICK-MIBRES-MIB:
    cpuLoadIdle60s: 1.3.6.1.4.1.272.4.17.4.1.1.18
    memoryType: 1.3.6.1.4.1.272.4.17.4.2.1.1
    memoryDescr: 1.3.6.1.4.1.272.4.17.4.2.1.2
    memoryTotal: 1.3.6.1.4.1.272.4.17.4.2.1.4
    memoryInuse: 1.3.6.1.4.1.272.4.17.4.2.1.5
device:
  model: match(sysDescr, '^be\.IP.*')
  version: match(biboAdmSWVersion, '^\S+')
  serial: first(biboABrdSerialNo)
readings:
  - { kind: cpu, value: (100 - cpuLoadIdle60s) / 100 }
  - { kind: memory, when: memoryType == 2, used: memoryInuse, total: memoryTotal, name: memoryDescr }
