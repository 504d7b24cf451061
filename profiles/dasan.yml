vendor: Dasan
description: NOS switches and OLTs
enterprises: [6296]
objects:
  DASAN-SWITCH-MIB:
    dsCpuLoad5s: 1.3.6.1.4.1.6296.9.1.1.1.8
    dsCpuLoad1m: 1.3.6.1.4.1.6296.9.1.1.1.9
    dsTotalMem: 1.3.6.1.4.1.6296.9.1.1.1.14
    dsUsedMem: 1.3.6.1.4.1.6296.9.1.1.1.15
device:
  model: match(sysDescr, '^(.+) NOS ')
  version: match(sysDescr, ' NOS ([^/ ]+)')
readings:
  - { kind: cpu, value: (dsCpuLoad1m ?? dsCpuLoad5s) / 100 }
  - { kind: memory, used: dsUsedMem, total: dsTotalMem }
