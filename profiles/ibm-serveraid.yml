vendor: IBM
description: Servers with the ServeRAID agent
mib_only: true
enterprises: [2]
when: has(ibmServeRaidGeneralStatus)
objects:
  IBM-SERVERAID-MIB:
    ibmServeRaidGeneralStatus: 1.3.6.1.4.1.2.6.167.2.1.2.1.1.16
    ibmServeRaidPhysDeviceStatus: 1.3.6.1.4.1.2.6.167.2.1.2.2.1.6
    ibmServeRaidPhysDevicePfaStatus: 1.3.6.1.4.1.2.6.167.2.1.2.2.1.9
    ibmServeRaidLogicalStatus: 1.3.6.1.4.1.2.6.167.2.1.2.3.1.3
indexes: [{ key: DisplayString }]
let:
  working: "(ibmServeRaidPhysDevicePfaStatus == 2 ?? false) ? 'degraded' : 'ok'"
readings:
  - kind: enclosure_status
    value: ibmServeRaidGeneralStatus
    name: "'RAID controller ' + key"
    ok: [ok(1)]
    failed: [fail(2)]
  - kind: physical_disk_status
    value: >-
      pick(ibmServeRaidPhysDeviceStatus, 1, 'failed', 2, working, 3, working, 4, 'degraded', 5, working, 6, working,
      7, 'absent', 9, 'left_out')
    name: "'Disk ' + key"
  - kind: logical_disk_status
    value: ibmServeRaidLogicalStatus
    name: "'Volume ' + key"
    ok: [online(1), migrating(4)]
    degraded: [critical(2)]
    failed: [offline(3)]
    absent: [free(5)]
    left_out: [unknown(9)]
