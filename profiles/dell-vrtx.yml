vendor: Dell
description: Shared storage of VRTX chassis
enterprises: [674]
when: matches(sysObjectID, '\.674\.10892\.[25]')
objects:
  DELL-RAC-MIB:
    physicalDiskName: 1.3.6.1.4.1.674.10892.2.6.1.20.130.4.1.2
    physicalDiskComponentStatus: 1.3.6.1.4.1.674.10892.2.6.1.20.130.4.1.24
    virtualDiskName: 1.3.6.1.4.1.674.10892.2.6.1.20.140.1.1.2
    virtualDiskState: 1.3.6.1.4.1.674.10892.2.6.1.20.140.1.1.4
readings:
  - kind: physical_disk_status
    value: physicalDiskComponentStatus
    name: physicalDiskName
    ok: [ok(3)]
    degraded: [nonCritical(4)]
    failed: [critical(5), nonRecoverable(6)]
    left_out: [other(1), unknown(2)]
  - kind: logical_disk_status
    value: virtualDiskState
    name: virtualDiskName
    ok: [online(2)]
    degraded: [degraded(4)]
    failed: [failed(3)]
    left_out: [unknown(1)]
