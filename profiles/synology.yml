vendor: Synology
description: DiskStation and RackStation
enterprises: [6574]
objects:
  # SYNOLOGY-EBOX-MIB
  eboxPower: 1.3.6.1.4.1.6574.105.1.1.3
  eboxRedundantPower: 1.3.6.1.4.1.6574.105.1.1.4
  SYNOLOGY-SYSTEM-MIB:
    systemStatus: 1.3.6.1.4.1.6574.1.1
    temperature: 1.3.6.1.4.1.6574.1.2
    powerStatus: 1.3.6.1.4.1.6574.1.3
    systemFanStatus: 1.3.6.1.4.1.6574.1.4.1
    cpuFanStatus: 1.3.6.1.4.1.6574.1.4.2
    modelName: 1.3.6.1.4.1.6574.1.5.1
    serialNumber: 1.3.6.1.4.1.6574.1.5.2
    version: 1.3.6.1.4.1.6574.1.5.3
  SYNOLOGY-DISK-MIB:
    diskID: 1.3.6.1.4.1.6574.2.1.1.2
    diskStatus: 1.3.6.1.4.1.6574.2.1.1.5
    diskTemperature: 1.3.6.1.4.1.6574.2.1.1.6
    diskHealthStatus: 1.3.6.1.4.1.6574.2.1.1.13
  SYNOLOGY-RAID-MIB:
    raidName: 1.3.6.1.4.1.6574.3.1.1.2
    raidStatus: 1.3.6.1.4.1.6574.3.1.1.3
device:
  model: modelName
  version: match(version, '\d.*')
  serial: serialNumber
readings:
  - { kind: temperature, value: temperature, name: System }
  - { kind: temperature, value: "except(diskTemperature, 0, -1)", name: diskID }
  - { kind: enclosure_status, value: systemStatus, ok: [1], failed: [2] }
  - { kind: power_supply_status, value: powerStatus, ok: [1], failed: [2] }
  - { kind: fan_status, value: systemFanStatus, name: System fan, ok: [1], failed: [2] }
  - { kind: fan_status, value: cpuFanStatus, name: CPU fan, ok: [1], failed: [2] }
  # diskStatus 4 is a failed system partition and 5 a crashed disk. diskHealthStatus, from DSM 7.1, warns earlier.
  - kind: physical_disk_status
    value: >-
      diskStatus == 5 || (diskHealthStatus > 2 ?? false) ? 'failed'
      : (diskHealthStatus == 2 ?? false) ? 'degraded'
      : pick(diskStatus, 1, 'ok', 2, 'ok', 3, 'ok', 4, 'degraded', 5, 'failed')
    name: diskID
  # 2 is a repair, 11 a degraded array and 12 a crashed one. The rest are routine jobs, such as a scrub.
  - kind: logical_disk_status
    value: raidStatus
    name: raidName
    ok: [1, 3, 4, 5, 6, 7, 8, 9, 10, 13, 14, 15, 16, 17, 18, 19, 20]
    degraded: [2, 11]
    failed: [12]
    left_out: [21]
  # 2 is poor power. 3 is none, which is also what a unit with one supply says of its second.
  - &unit {
      kind: power_supply_status,
      value: eboxPower,
      name: "'Expansion unit ' + index + ' supply 1'",
      ok: [1],
      failed: [2],
      absent: [3],
    }
  - { <<: *unit, value: eboxRedundantPower, name: "'Expansion unit ' + index + ' supply 2'" }
