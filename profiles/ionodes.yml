vendor: IONODES
description: Video encoders
enterprises: [40748]
objects:
  IONODES-IONSERIES-MIB:
    ionSysCpuUsage: 1.3.6.1.4.1.40748.2.1
    ionSysMemUsage: 1.3.6.1.4.1.40748.2.2
    ionSysTemperature: 1.3.6.1.4.1.40748.2.3
device:
  model: match(sysDescr, '(\S+) ver ')
readings:
  - { kind: cpu, value: ionSysCpuUsage / 100 }
  - { kind: memory, value: ionSysMemUsage / 100 }
  - { kind: temperature, value: ionSysTemperature, name: System }
