vendor: F5
description: A BIG-IP in a device group. A peer that is lost shows as a loss of sync
enterprises: [3375]
objects:
  F5-BIGIP-SYSTEM-MIB:
    sysGeneralChassisSerialNum: 1.3.6.1.4.1.3375.2.1.3.3.3
    sysCmSyncStatusId: 1.3.6.1.4.1.3375.2.1.14.1.1
    sysCmFailoverStatusId: 1.3.6.1.4.1.3375.2.1.14.3.1
readings:
  - kind: ha_member
    value: sysCmFailoverStatusId
    ok: [standby(3), active(4)]
    failed: [offline(1)]
    left_out: [unknown(0), forcedOffline(2)]
    # standalone(6)
    disabled: sysCmSyncStatusId == 6
    name: "'local'"
    labels: { serial: sysGeneralChassisSerialNum }
    values: { active: sysCmFailoverStatusId == 4, in_sync: sysCmSyncStatusId == 3 }
