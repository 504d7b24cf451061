vendor: Zyxel
description: GS-4012F switches
mib_only: true
enterprises: [890]
when: matches(sysObjectID, '\.890\.1\.5\.8\.20$')
objects:
  ZYXEL-GS4012F-MIB:
    sysSerialNumber: 1.3.6.1.4.1.890.1.5.8.20.1.10
    fanRpmCurValue: 1.3.6.1.4.1.890.1.5.8.20.9.1.1.2
    fanRpmDescr: 1.3.6.1.4.1.890.1.5.8.20.9.1.1.6
    tempCurValue: 1.3.6.1.4.1.890.1.5.8.20.9.2.1.2
    tempDescr: 1.3.6.1.4.1.890.1.5.8.20.9.2.1.6
    voltageCurValue: 1.3.6.1.4.1.890.1.5.8.20.9.3.1.2
    voltageDescr: 1.3.6.1.4.1.890.1.5.8.20.9.3.1.7
    sysMgmtCPUUsage: 1.3.6.1.4.1.890.1.5.8.20.12.7
device:
  serial: sysSerialNumber
readings:
  - { kind: cpu, value: sysMgmtCPUUsage / 100 }
  - { kind: fan_speed, value: fanRpmCurValue }
  - { kind: temperature, value: tempCurValue }
  - { kind: voltage, value: voltageCurValue / 1000 }
  - &state { kind: temperature_status, value: tempDescr, ok: [Normal], failed: [Error] }
  - { <<: *state, kind: voltage_status, value: voltageDescr }
  - { <<: *state, kind: fan_status, value: fanRpmDescr }
