vendor: QNAP
description: NAS with QTS
enterprises: [24681]
objects:
  NAS-MIB:
    cpu_Temperature: 1.3.6.1.4.1.24681.1.2.5
    systemTemperature: 1.3.6.1.4.1.24681.1.2.6
    hdDescr: 1.3.6.1.4.1.24681.1.2.11.1.2
    hdTemperature: 1.3.6.1.4.1.24681.1.2.11.1.3
    hdStatus: 1.3.6.1.4.1.24681.1.2.11.1.4
    modelName: 1.3.6.1.4.1.24681.1.2.12
    sysFanDescr: 1.3.6.1.4.1.24681.1.2.15.1.2
    sysFanSpeed: 1.3.6.1.4.1.24681.1.2.15.1.3
    enclosureID: 1.3.6.1.4.1.24681.1.4.1.1.1.1.1.2.1.2
    enclosureModel: 1.3.6.1.4.1.24681.1.4.1.1.1.1.1.2.1.3
    enclosureSerialNum: 1.3.6.1.4.1.24681.1.4.1.1.1.1.1.2.1.4
    enclosureSystemTemp: 1.3.6.1.4.1.24681.1.4.1.1.1.1.1.2.1.7
    systemFanID: 1.3.6.1.4.1.24681.1.4.1.1.1.1.2.2.1.2
    systemFanEnclosureID: 1.3.6.1.4.1.24681.1.4.1.1.1.1.2.2.1.3
    systemFanStatus: 1.3.6.1.4.1.24681.1.4.1.1.1.1.2.2.1.4
    systemFanSpeed: 1.3.6.1.4.1.24681.1.4.1.1.1.1.2.2.1.5
    systemPowerID: 1.3.6.1.4.1.24681.1.4.1.1.1.1.3.2.1.2
    systemPowerEnclosureID: 1.3.6.1.4.1.24681.1.4.1.1.1.1.3.2.1.3
    systemPowerStatus: 1.3.6.1.4.1.24681.1.4.1.1.1.1.3.2.1.4
    systemPowerFanSpeed: 1.3.6.1.4.1.24681.1.4.1.1.1.1.3.2.1.5
    systemPowerTemp: 1.3.6.1.4.1.24681.1.4.1.1.1.1.3.2.1.6
    diskID: 1.3.6.1.4.1.24681.1.4.1.1.1.1.5.2.1.2
    diskEnclosureID: 1.3.6.1.4.1.24681.1.4.1.1.1.1.5.2.1.3
    diskSmartInfo: 1.3.6.1.4.1.24681.1.4.1.1.1.1.5.2.1.5
    diskTemperture: 1.3.6.1.4.1.24681.1.4.1.1.1.1.5.2.1.6
    msataDiskID: 1.3.6.1.4.1.24681.1.4.1.1.1.1.6.2.1.2
    msataDiskSmartInfo: 1.3.6.1.4.1.24681.1.4.1.1.1.1.6.2.1.5
    msataDiskTemperture: 1.3.6.1.4.1.24681.1.4.1.1.1.1.6.2.1.6
    raidID: 1.3.6.1.4.1.24681.1.4.1.1.1.2.1.2.1.2
    raidStatus: 1.3.6.1.4.1.24681.1.4.1.1.1.2.1.2.1.5
    poolID: 1.3.6.1.4.1.24681.1.4.1.1.1.2.2.2.1.2
    poolCapacity: 1.3.6.1.4.1.24681.1.4.1.1.1.2.2.2.1.3
    poolFreeSize: 1.3.6.1.4.1.24681.1.4.1.1.1.2.2.2.1.4
    poolStatus: 1.3.6.1.4.1.24681.1.4.1.1.1.2.2.2.1.5
let:
  supply: "'Enclosure ' + systemPowerEnclosureID + ' PSU ' + systemPowerID"
device:
  model: [modelName, first(enclosureModel), "match(sysDescr, '^Linux (T[A-Z]*S-\\S+)')"]
  version: match(entPhysicalFirmwareRev[1], '\d[\d.]+') ?? match(sysDescr, '^Linux \S+ (\d\S+)$')
  serial: first(enclosureSerialNum)
readings:
  - { kind: temperature, value: "except(enclosureSystemTemp, -1, 0)", name: "'Enclosure ' + enclosureID" }
  - kind: temperature
    value: except(diskTemperture, -1, 0)
    name: "'Enclosure ' + diskEnclosureID + ' disk ' + diskID"
  - kind: temperature
    value: except(number(hdTemperature), 0)
    name: hdDescr ?? 'Disk ' + index
    unless: count(diskTemperture) > 0
  - kind: temperature
    value: except(number(systemTemperature), 0)
    name: System
    unless: count(enclosureSystemTemp) > 0
  - { kind: temperature, value: "except(number(cpu_Temperature), 0)", name: CPU }
  - kind: fan_speed
    value: except(systemFanSpeed, -1)
    name: "'Enclosure ' + systemFanEnclosureID + ' fan ' + systemFanID"
  - { kind: fan_speed, value: sysFanSpeed, name: sysFanDescr, fallback: true }
  - &state
    kind: fan_status
    value: systemFanStatus
    name: "'Enclosure ' + systemFanEnclosureID + ' fan ' + systemFanID"
    ok: [ok(0)]
    failed: [fail(-1)]
  - <<: *state
    kind: power_supply_status
    value: systemPowerStatus
    name: supply
  - &smart
    kind: physical_disk_status
    value: diskSmartInfo
    name: "'Enclosure ' + diskEnclosureID + ' disk ' + diskID"
    ok: [good(0)]
    degraded: [warning(1)]
    failed: [abnormal(2)]
    left_out: [error(-1)]
  - kind: physical_disk_status
    value: hdStatus
    name: hdDescr
    ok: [ready(0)]
    degraded: [invalid(-6)]
    failed: [rwError(-9)]
    absent: [noDisk(-5)]
    left_out: [unknown(-4)]
    fallback: true
  - kind: logical_disk_status
    value: "matches(raidStatus, '(?i)degrad|rebuild') ? 'degraded' : matches(raidStatus, '(?i)not active|error|fail') ? 'failed' : pick(raidStatus, 'Ready', 'ok')"
    name: "'RAID group ' + raidID"
  - kind: logical_disk_status
    value: poolStatus
    name: "'Pool ' + poolID"
    ok: [ready(0)]
    degraded: [warning(-1)]
    failed: [notReady(-2), error(-3)]
  # Thick volumes take their whole size from the pool.
  - kind: filesystem
    total: poolCapacity
    free: poolFreeSize
    name: "'Pool ' + poolID"
    storage: block_volume
    partial: true
  - { <<: *smart, value: msataDiskSmartInfo, name: "'mSATA disk ' + msataDiskID" }
  - { kind: temperature, value: "except(msataDiskTemperture, -1, 0)", name: "'mSATA disk ' + msataDiskID" }
  - { kind: temperature, value: "except(systemPowerTemp, -1, 0)", name: supply }
  - { kind: fan_speed, value: "except(systemPowerFanSpeed, -1, 0)", name: supply }
