vendor: FiberHome
description: AN5516 OLTs
enterprises: [5875]
objects:
  GEPON-OLT-COMMON-MIB:
    mgrCardCpuUtil: 1.3.6.1.4.1.5875.800.3.9.8.1.1.5
device:
  model: match(sysDescr, '^AN\d\S+')
readings:
  - { kind: cpu, value: mgrCardCpuUtil / 10000, name: "'Card ' + index" }
