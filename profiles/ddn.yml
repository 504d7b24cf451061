vendor: DDN
description: SFA storage systems
mib_only: true
enterprises: [6894]
objects:
  SFA-INFO:
    tempEncId: 1.3.6.1.4.1.6894.2.2.1.2
    tempEncPos: 1.3.6.1.4.1.6894.2.2.1.3
    tempStatus: 1.3.6.1.4.1.6894.2.2.1.4
    fanEncId: 1.3.6.1.4.1.6894.2.4.1.2
    fanEncPos: 1.3.6.1.4.1.6894.2.4.1.3
    fanStatus: 1.3.6.1.4.1.6894.2.4.1.4
    powerEncId: 1.3.6.1.4.1.6894.2.6.1.2
    powerEncPos: 1.3.6.1.4.1.6894.2.6.1.3
    powerStatus: 1.3.6.1.4.1.6894.2.6.1.4
    physDiskEnc: 1.3.6.1.4.1.6894.2.9.1.5
    physDiskSlot: 1.3.6.1.4.1.6894.2.9.1.6
    physDiskState: 1.3.6.1.4.1.6894.2.9.1.7
readings:
  - &state
    kind: fan_status
    value: fanStatus
    name: "'Enclosure ' + fanEncId + ' fan ' + fanEncPos"
    ok: [healthy(1)]
    failed: [failure(2)]
  - <<: *state
    kind: power_supply_status
    value: powerStatus
    name: "'Enclosure ' + powerEncId + ' PSU ' + powerEncPos"
  - kind: temperature_status
    value: tempStatus
    name: "'Enclosure ' + tempEncId + ' sensor ' + tempEncPos"
    ok: [normal(1)]
    degraded: [warning(2)]
    failed: [critical(3)]
  - kind: physical_disk_status
    value: physDiskState
    name: "'Enclosure ' + physDiskEnc + ' disk ' + physDiskSlot"
    ok: [normal(1)]
    degraded: [predictedfailure(3)]
    failed: [failed(2)]
    left_out: [unknown(4)]
