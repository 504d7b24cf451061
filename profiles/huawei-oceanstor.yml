vendor: Huawei
description: OceanStor storage
enterprises: [34774, 2011]
when: has(totalCapacity) || matches(sysObjectID, '\.2011\.2\.91$')
objects:
  ISM-STORAGE-SVC-MIB:
    deviceId: 1.3.6.1.4.1.34774.4.1.1.1
    usedCapacity: 1.3.6.1.4.1.34774.4.1.1.4
    totalCapacity: 1.3.6.1.4.1.34774.4.1.1.5
    version: 1.3.6.1.4.1.34774.4.1.1.6
  HUAWEI-STORAGE-SPACE-MIB:
    hwInfoStoragePoolName: 1.3.6.1.4.1.34774.4.1.23.4.2.1.2
    hwInfoStoragePoolHealthStatus: 1.3.6.1.4.1.34774.4.1.23.4.2.1.5
  HUAWEI-STORAGE-HARDWARE-MIB:
    hwInfoDiskHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.1.1.2
    hwInfoDiskLocation: 1.3.6.1.4.1.34774.4.1.23.5.1.1.4
    hwInfoDiskTemperature: 1.3.6.1.4.1.34774.4.1.23.5.1.1.11
    hwInfoControllerHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.2.1.2
    hwInfoControllerLocation: 1.3.6.1.4.1.34774.4.1.23.5.2.1.5
    hwInfoControllerCPUUsage: 1.3.6.1.4.1.34774.4.1.23.5.2.1.8
    hwInfoControllerMemoryUsage: 1.3.6.1.4.1.34774.4.1.23.5.2.1.9
    hwInfoPowerLocation: 1.3.6.1.4.1.34774.4.1.23.5.3.1.2
    hwInfoPowerHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.3.1.3
    hwInfoFanLocation: 1.3.6.1.4.1.34774.4.1.23.5.4.1.2
    hwInfoFanHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.4.1.3
    hwInfoBBULocation: 1.3.6.1.4.1.34774.4.1.23.5.5.1.2
    hwInfoBBUHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.5.1.3
    hwInfoEnclosureName: 1.3.6.1.4.1.34774.4.1.23.5.6.1.2
    hwInfoEnclosureHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.6.1.4
    hwInfoEnclosureTemperature: 1.3.6.1.4.1.34774.4.1.23.5.6.1.8
device:
  version: version
  serial: deviceId
readings:
  - { kind: filesystem, used: usedCapacity * 2 ** 20, total: totalCapacity * 2 ** 20, name: System }
  - { kind: cpu, value: hwInfoControllerCPUUsage / 100, name: hwInfoControllerLocation }
  - { kind: memory, value: hwInfoControllerMemoryUsage / 100, name: hwInfoControllerLocation }
  - { kind: temperature, value: "except(hwInfoDiskTemperature, 0)", name: hwInfoDiskLocation }
  - { kind: temperature, value: "except(hwInfoEnclosureTemperature, 0)", name: hwInfoEnclosureName }
  # The MIB names no codes. In Huawei's storage interfaces, 1 is normal, 2 faulty, 3 about to fail and 5 degraded.
  # 9 is inconsistent, 11 has no input, 12 is low on charge, and 14 is invalid.
  - &state
    kind: physical_disk_status
    value: hwInfoDiskHealthStatus
    name: hwInfoDiskLocation
    ok: [1]
    degraded: [3, 5, 9, 12]
    failed: [2, 11, 14]
    left_out: [0]
  - <<: *state
    kind: logical_disk_status
    value: hwInfoStoragePoolHealthStatus
    name: hwInfoStoragePoolName
  - { <<: *state, kind: power_supply_status, value: hwInfoPowerHealthStatus, name: hwInfoPowerLocation }
  - { <<: *state, kind: fan_status, value: hwInfoFanHealthStatus, name: hwInfoFanLocation }
  - { <<: *state, kind: battery_status, value: hwInfoBBUHealthStatus, name: hwInfoBBULocation }
  - <<: *state
    kind: enclosure_status
    value: hwInfoControllerHealthStatus
    name: hwInfoControllerLocation
  - { <<: *state, kind: enclosure_status, value: hwInfoEnclosureHealthStatus, name: hwInfoEnclosureName }
