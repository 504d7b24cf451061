vendor: Fujitsu
description: ETERNUS DX and AF storage systems
mib_only: true
enterprises: [211]
when: matches(sysObjectID, '\.211\.1\.21\.1\.')
objects:
  FJDARY-E150:
    fjdarySspMachineId: 1.3.6.1.4.1.211.1.21.1.150.1.1
    fjdaryCmStatus: 1.3.6.1.4.1.211.1.21.1.150.2.1.2.1.3
    fjdaryCmcpuStatus: 1.3.6.1.4.1.211.1.21.1.150.2.2.2.1.3
    fjdaryCaStatus: 1.3.6.1.4.1.211.1.21.1.150.2.3.2.1.3
    fjdaryCmmemoryStatus: 1.3.6.1.4.1.211.1.21.1.150.2.4.2.1.3
    fjdaryBudStatus: 1.3.6.1.4.1.211.1.21.1.150.2.5.2.1.3
    fjdaryCmfanStatus: 1.3.6.1.4.1.211.1.21.1.150.2.6.2.1.3
    fjdaryBcuStatus: 1.3.6.1.4.1.211.1.21.1.150.2.7.2.1.3
    fjdaryBtuStatus: 1.3.6.1.4.1.211.1.21.1.150.2.8.2.1.3
    fjdaryScuStatus: 1.3.6.1.4.1.211.1.21.1.150.2.9.2.1.3
    fjdaryCeStatus: 1.3.6.1.4.1.211.1.21.1.150.2.10.2.1.3
    fjdaryCeinletthmlStatus: 1.3.6.1.4.1.211.1.21.1.150.2.11.2.1.3
    fjdaryCethmlStatus: 1.3.6.1.4.1.211.1.21.1.150.2.12.2.1.3
    fjdaryCpsuStatus: 1.3.6.1.4.1.211.1.21.1.150.2.13.2.1.3
    fjdaryDeStatus: 1.3.6.1.4.1.211.1.21.1.150.2.14.2.1.3
    fjdaryIomStatus: 1.3.6.1.4.1.211.1.21.1.150.2.15.2.1.3
    fjdaryPsuStatus: 1.3.6.1.4.1.211.1.21.1.150.2.16.2.1.3
    fjdaryDeinletthmlStatus: 1.3.6.1.4.1.211.1.21.1.150.2.17.2.1.3
    fjdaryDethmlStatus: 1.3.6.1.4.1.211.1.21.1.150.2.18.2.1.3
    fjdaryDiskItemId: 1.3.6.1.4.1.211.1.21.1.150.2.19.2.1.2
    fjdaryDiskStatus: 1.3.6.1.4.1.211.1.21.1.150.2.19.2.1.3
    fjdaryFirmTotal: 1.3.6.1.4.1.211.1.21.1.150.4.1
    fjdaryUnitStatus: 1.3.6.1.4.1.211.1.21.1.150.6
let:
  # The last two bytes of a disk's id are its enclosure and its slot.
  disk: "'Enclosure ' + floor(unsigned(fjdaryDiskItemId) / 256) % 256 + ' disk ' + unsigned(fjdaryDiskItemId) % 256"
device:
  # Fixed fields, filled up with #: type, series, model, check code and serial number.
  model: replace(match(fjdarySspMachineId, '^.{14}(.{12})'), '#', '')
  version: fjdaryFirmTotal
  serial: replace(match(fjdarySspMachineId, '^.{28}(.+)'), '#', '')
readings:
  - kind: enclosure_status
    value: fjdaryUnitStatus
    name: System
    ok: [ok(3)]
    degraded: [warning(4)]
    failed: [failed(5)]
    left_out: [unknown(1), unused(2)]
  - &state
    kind: enclosure_status
    value: fjdaryCmStatus
    name: "'Controller ' + index"
    ok: [normal(1)]
    degraded: [warning(3)]
    failed: [alarm(2)]
    absent: [invalid(4)]
    left_out: [maintenance(5), undefined(6)]
  - { <<: *state, value: fjdaryCaStatus, name: "'Channel adapter ' + index" }
  - { <<: *state, value: fjdaryBudStatus, name: "'Boot device ' + index" }
  - { <<: *state, value: fjdaryCeStatus, name: "'Controller enclosure ' + index" }
  - { <<: *state, value: fjdaryDeStatus, name: "'Drive enclosure ' + index" }
  - { <<: *state, value: fjdaryIomStatus, name: "'I/O module ' + index" }
  - { <<: *state, kind: cpu_status, value: fjdaryCmcpuStatus, name: "'CPU ' + index" }
  - { <<: *state, kind: memory_status, value: fjdaryCmmemoryStatus, name: "'Memory ' + index" }
  - { <<: *state, kind: fan_status, value: fjdaryCmfanStatus, name: "'Fan ' + index" }
  - { <<: *state, kind: battery_status, value: fjdaryBcuStatus, name: "'Battery charger ' + index" }
  - { <<: *state, kind: battery_status, value: fjdaryBtuStatus, name: "'Battery ' + index" }
  - { <<: *state, kind: battery_status, value: fjdaryScuStatus, name: "'Capacitor ' + index" }
  - { <<: *state, kind: power_supply_status, value: fjdaryCpsuStatus, name: "'Controller PSU ' + index" }
  - { <<: *state, kind: power_supply_status, value: fjdaryPsuStatus, name: "'Drive enclosure PSU ' + index" }
  - <<: *state
    kind: temperature_status
    value: fjdaryCeinletthmlStatus
    name: "'Controller inlet ' + index"
  - { <<: *state, kind: temperature_status, value: fjdaryCethmlStatus, name: "'Controller ' + index" }
  - <<: *state
    kind: temperature_status
    value: fjdaryDeinletthmlStatus
    name: "'Drive enclosure inlet ' + index"
  - { <<: *state, kind: temperature_status, value: fjdaryDethmlStatus, name: "'Drive enclosure ' + index" }
  - kind: physical_disk_status
    value: fjdaryDiskStatus
    name: disk
    ok: [available(1), present(5), spare(65), formatting(66), unformatted(67)]
    degraded: [notsupported(4), recovering(7), partbroken(64), copying(69)]
    failed: [broken(2)]
    absent: [notexist(68)]
    left_out: [notavailable(3), readying(6)]
