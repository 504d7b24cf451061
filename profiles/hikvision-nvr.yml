vendor: Hikvision
description: Video recorders
enterprises: [50001]
objects:
  HIKVISION-MIB:
    hikEntityIndex: 1.3.6.1.4.1.50001.1.3
    hikDiskVolume: 1.3.6.1.4.1.50001.1.241.1.2
    hikDiskStatus: 1.3.6.1.4.1.50001.1.241.1.3
    hikDiskFreeSpace: 1.3.6.1.4.1.50001.1.241.1.4
    hikDiskCapability: 1.3.6.1.4.1.50001.1.241.1.5
device:
  serial: hikEntityIndex
readings:
  # A recorder fills its disks, and then overwrites the oldest video.
  - kind: filesystem
    storage: circular
    total: hikDiskCapability * 2 ** 20
    free: hikDiskFreeSpace * 2 ** 20
    name: hikDiskVolume
  - kind: physical_disk_status
    value: hikDiskStatus
    name: hikDiskVolume
    ok: [Normal(0), Idle(5), Formatting(11)]
    degraded: [Unformatted(1), Smartfailed(3), Mismatch(4), Reparing(10)]
    failed: [Abnormal(2), NotOnline(6)]
