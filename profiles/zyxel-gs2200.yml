vendor: Zyxel
description: GS2200-24 switches
enterprises: [890]
when: matches(sysObjectID, '\.890\.1\.5\.8\.55$')
objects:
  ZYXEL-GS2200-24-MIB:
    sysSerialNumber: 1.3.6.1.4.1.890.1.5.8.55.1.10
    sysMgmtCPUUsage: 1.3.6.1.4.1.890.1.5.8.55.12.7
device:
  serial: sysSerialNumber
readings:
  - { kind: cpu, value: sysMgmtCPUUsage / 100 }
