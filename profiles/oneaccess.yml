vendor: OneAccess
description: OneOS routers
enterprises: [13191]
objects:
  ONEACCESS-SYS-MIB:
    oacSysMemoryFree: 1.3.6.1.4.1.13191.10.3.3.1.1.1
    oacSysMemoryTotal: 1.3.6.1.4.1.13191.10.3.3.1.1.3
    oacSysCpuUsed: 1.3.6.1.4.1.13191.10.3.3.1.2.1
    oacSysCpuUsedValue: 1.3.6.1.4.1.13191.10.3.3.1.2.3.1.3
    oacExpIMSysHwcSerialNumber: 1.3.6.1.4.1.13191.10.3.3.2.2.2.1.5
    oacExpIMSysHwcProductName: 1.3.6.1.4.1.13191.10.3.3.2.2.2.1.8
device:
  model: first(oacExpIMSysHwcProductName)
  version: match(sysDescr, '^(?i)OneOS.*?-(V?\d+\.\S+)')
  serial: first(oacExpIMSysHwcSerialNumber)
readings:
  - { kind: cpu, value: oacSysCpuUsedValue / 100, name: "'Core ' + index" }
  - { kind: cpu, value: oacSysCpuUsed / 100, fallback: true }
  - { kind: memory, total: oacSysMemoryTotal, free: oacSysMemoryFree }
