vendor: Tintri
description: IntelliFlash arrays
enterprises: [43906]
objects:
  TEGILE-MIB:
    controllerHardwareModel: 1.3.6.1.4.1.43906.1.1.9
    cpuTotalUsage: 1.3.6.1.4.1.43906.1.2.1
    diskState: 1.3.6.1.4.1.43906.1.3.2.1.6
    poolName: 1.3.6.1.4.1.43906.1.4.2.1.2
    poolState: 1.3.6.1.4.1.43906.1.4.2.1.3
    poolSizeLow: 1.3.6.1.4.1.43906.1.4.2.1.7
    poolSizeHigh: 1.3.6.1.4.1.43906.1.4.2.1.8
    poolUsedSizeLow: 1.3.6.1.4.1.43906.1.4.2.1.9
    poolUsedSizeHigh: 1.3.6.1.4.1.43906.1.4.2.1.10
    projectName: 1.3.6.1.4.1.43906.1.4.3.1.1.2
    projectDataSizeLow: 1.3.6.1.4.1.43906.1.4.3.1.1.8
    projectDataSizeHigh: 1.3.6.1.4.1.43906.1.4.3.1.1.9
    projectFreeSizeLow: 1.3.6.1.4.1.43906.1.4.3.1.1.10
    projectFreeSizeHigh: 1.3.6.1.4.1.43906.1.4.3.1.1.11
device:
  model: controllerHardwareModel
  version: match(sysDescr, '\((\d[\d.]+)\)')
readings:
  - { kind: cpu, value: cpuTotalUsage / 100 }
  - kind: filesystem
    used: poolUsedSizeHigh * 2 ** 32 + poolUsedSizeLow
    total: poolSizeHigh * 2 ** 32 + poolSizeLow
    name: poolName
  - kind: filesystem
    used: projectDataSizeHigh * 2 ** 32 + projectDataSizeLow
    free: projectFreeSizeHigh * 2 ** 32 + projectFreeSizeLow
    name: projectName
  - &state
    kind: physical_disk_status
    value: diskState
    ok: [Online]
    degraded: [Degraded]
    failed: [Faulted, Offline, Unavail, Removed]
  - { <<: *state, kind: logical_disk_status, value: poolState, name: poolName }
