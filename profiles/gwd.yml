vendor: GW Delight
description: EasyPath OLTs
enterprises: [10072]
objects:
  GW-EPON-DEV-MIB:
    devFanAlarmStatus: 1.3.6.1.4.1.10072.2.15.1.4.1.1.3
    powerRunStatus: 1.3.6.1.4.1.10072.2.15.1.5.1.1.2
    powerTemperature: 1.3.6.1.4.1.10072.2.15.1.5.1.1.3
  GW-EPON-MIB:
    deviceSoftWareVersion: 1.3.6.1.4.1.10072.2.20.1.1.1.1.1.8
    boardSerialNo: 1.3.6.1.4.1.10072.2.20.1.1.2.1.1.18
    boardCpuUsage: 1.3.6.1.4.1.10072.2.20.1.1.2.1.1.19
    boardMemoryUsage: 1.3.6.1.4.1.10072.2.20.1.1.2.1.1.20
    boardMemorySize: 1.3.6.1.4.1.10072.2.20.1.1.2.1.1.28
device:
  version: deviceSoftWareVersion[1]
  serial: first(boardSerialNo)
readings:
  - { kind: cpu, value: boardCpuUsage / 100, when: boardMemorySize > 0, name: "'Board ' + index" }
  - { kind: memory, value: boardMemoryUsage / 100, when: boardMemorySize > 0, name: "'Board ' + index" }
  - {
      kind: power_supply_status,
      value: powerRunStatus,
      ok: [powerOn(3)],
      failed: [powerOff(2)],
      absent: [empty(1)],
    }
  - { kind: fan_status, value: devFanAlarmStatus, ok: [CLEAR(5)], failed: [ALARM(1)] }
  - { kind: temperature, value: powerTemperature, unless: powerRunStatus == 1, name: "'PSU ' + index" }
