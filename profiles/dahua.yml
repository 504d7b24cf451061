vendor: Dahua
description: Video recorders
enterprises: [1004849]
objects:
  DAHUA-SNMP-MIB:
    softwareRevision: 1.3.6.1.4.1.1004849.2.1.1.1
    serialNumber: 1.3.6.1.4.1.1004849.2.1.2.4
    deviceType: 1.3.6.1.4.1.1004849.2.1.2.6
    cpuUsage: 1.3.6.1.4.1.1004849.2.1.3
device:
  model:
    - deviceType
    - sysDescr
  version: softwareRevision
  serial: serialNumber
readings:
  - { kind: cpu, value: cpuUsage / 100 }
