vendor: Cisco
description: Viptela SD-WAN routers and controllers
enterprises: [41916]
objects:
  VIPTELA-HARDWARE:
    hardwareInventorySerialNumber: 1.3.6.1.4.1.41916.3.1.1.1.5
  VIPTELA-OPER-SYSTEM:
    systemStatusVersion: 1.3.6.1.4.1.41916.11.1.2
    systemStatusCpuIdle: 1.3.6.1.4.1.41916.11.1.16
    systemStatusMemTotal: 1.3.6.1.4.1.41916.11.1.17
    systemStatusMemUsed: 1.3.6.1.4.1.41916.11.1.18
device:
  version: systemStatusVersion
  serial: first(hardwareInventorySerialNumber)
readings:
  - { kind: cpu, value: 1 - systemStatusCpuIdle / 100 }
  - { kind: memory, used: systemStatusMemUsed * 1024, total: systemStatusMemTotal * 1024 }
