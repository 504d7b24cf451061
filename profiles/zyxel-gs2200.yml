vendor: Zyxel
description: GS2200-24 switches
enterprises: [890]
when: matches(sysObjectID, '\.890\.1\.5\.8\.55$')
objects:
  ZYXEL-GS2200-24-MIB:
    sysSerialNumber: 1.3.6.1.4.1.890.1.5.8.55.1.10
    tempCurValue: 1.3.6.1.4.1.890.1.5.8.55.9.2.1.2
    tempDescr: 1.3.6.1.4.1.890.1.5.8.55.9.2.1.6
    voltageCurValue: 1.3.6.1.4.1.890.1.5.8.55.9.3.1.2
    voltageDescr: 1.3.6.1.4.1.890.1.5.8.55.9.3.1.7
    sysMgmtCPUUsage: 1.3.6.1.4.1.890.1.5.8.55.12.7
    sysMemoryPoolUtil: 1.3.6.1.4.1.890.1.5.8.55.124.1.1.5
device:
  serial: sysSerialNumber
readings:
  - { kind: cpu, value: sysMgmtCPUUsage / 100 }
  - { kind: memory, value: sysMemoryPoolUtil / 100 }
  - { kind: temperature, value: tempCurValue }
  - { kind: voltage, value: voltageCurValue / 1000 }
  - &state { kind: temperature_status, value: tempDescr, ok: [Normal], failed: [Error] }
  - { <<: *state, kind: voltage_status, value: voltageDescr }
