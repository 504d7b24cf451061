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
    hwStorageControllerLocation: 1.3.6.1.4.1.34774.4.1.19.8.12.1.3
    hwStorageControllerHealthStatus: 1.3.6.1.4.1.34774.4.1.19.8.12.1.4
  HUAWEI-STORAGE-SPACE-MIB:
    hwInfoStoragePoolName: 1.3.6.1.4.1.34774.4.1.23.4.2.1.2
    hwInfoStoragePoolHealthStatus: 1.3.6.1.4.1.34774.4.1.23.4.2.1.5
    hwInfoStoragePoolTotalCapacity: 1.3.6.1.4.1.34774.4.1.23.4.2.1.7
    hwInfoStoragePoolFreeCapacity: 1.3.6.1.4.1.34774.4.1.23.4.2.1.9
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
    hwInfoPortEthLocation: 1.3.6.1.4.1.34774.4.1.23.5.8.1.2
    hwInfoPortEthHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.8.1.3
    hwInfoPortFCLocation: 1.3.6.1.4.1.34774.4.1.23.5.9.1.2
    hwInfoPortFCHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.9.1.3
    hwInfoPortSASLocation: 1.3.6.1.4.1.34774.4.1.23.5.12.1.2
    hwInfoPortSASHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.12.1.3
    hwInfoInterfaceModuleLocation: 1.3.6.1.4.1.34774.4.1.23.5.13.1.2
    hwInfoInterfaceModuleHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.13.1.3
    hwInfoExpBoardLocation: 1.3.6.1.4.1.34774.4.1.23.5.14.1.2
    hwInfoExpBoardHealthStatus: 1.3.6.1.4.1.34774.4.1.23.5.14.1.3
  ISM-HUAWEI-MIB:
    hwIsmActiveAlarmInfoTitle: 1.3.6.1.4.1.2011.2.91.10.1.1.1.4
    hwIsmActiveAlarmInfoLevel: 1.3.6.1.4.1.2011.2.91.10.1.1.1.6
  ISM-PERFORMANCE-MIB:
    hwPerfNodeCPUUsage: 1.3.6.1.4.1.34774.4.1.21.3.1.2
device:
  version: version
  serial: deviceId
readings:
  - { kind: filesystem, used: usedCapacity * 2 ** 20, total: totalCapacity * 2 ** 20, name: System }
  - { kind: cpu, value: hwInfoControllerCPUUsage / 100, name: hwInfoControllerLocation }
  - { kind: memory, value: hwInfoControllerMemoryUsage / 100, name: hwInfoControllerLocation }
  - { kind: temperature, value: "except(hwInfoDiskTemperature, 0)", name: hwInfoDiskLocation }
  - { kind: temperature, value: "except(hwInfoEnclosureTemperature, 0)", name: hwInfoEnclosureName }
  # The codes are those that ISM-STORAGE-SVC-MIB names for hwStorageControllerHealthStatus. Newer arrays add 14, for invalid.
  - &state
    kind: physical_disk_status
    value: hwInfoDiskHealthStatus
    name: hwInfoDiskLocation
    ok: [1, 8, 10]
    degraded: [3, 4, 5, 6, 7, 9, 12, 13]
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
  - {
      <<: *state,
      kind: enclosure_status,
      value: hwInfoInterfaceModuleHealthStatus,
      name: hwInfoInterfaceModuleLocation,
    }
  - { <<: *state, kind: enclosure_status, value: hwInfoExpBoardHealthStatus, name: hwInfoExpBoardLocation }
  - { <<: *state, kind: network_status, value: hwInfoPortFCHealthStatus, name: hwInfoPortFCLocation }
  - { <<: *state, kind: network_status, value: hwInfoPortEthHealthStatus, name: hwInfoPortEthLocation }
  - { <<: *state, kind: network_status, value: hwInfoPortSASHealthStatus, name: hwInfoPortSASLocation }
  - kind: filesystem
    total: hwInfoStoragePoolTotalCapacity * 2 ** 20
    free: hwInfoStoragePoolFreeCapacity * 2 ** 20
    name: hwInfoStoragePoolName
  # Older arrays have only these.
  - { kind: cpu, value: hwPerfNodeCPUUsage / 100, name: "'Controller ' + index", fallback: true }
  - kind: enclosure_status
    value: hwStorageControllerHealthStatus
    name: hwStorageControllerLocation
    ok: [normal(1), consistent(8), busy(10)]
    degraded:
      [
        preFail(3),
        partiallyBroken(4),
        degraded(5),
        badSectorsFound(6),
        bitErrorsFound(7),
        inconsistent(9),
        lowBattery(12),
        singleLinkFault(13),
      ]
    failed: [fault(2), noInput(11)]
    fallback: true
  # The open alarms. Those about the parts above would only repeat them.
  - kind: alarm_status
    value: hwIsmActiveAlarmInfoLevel
    name: hwIsmActiveAlarmInfoTitle
    unless: >-
      count(hwInfoDiskHealthStatus) > 0
      && matches(hwIsmActiveAlarmInfoTitle, '(?i)(fan|power|disk|bbu|controller|module|pool).*(fault|fail|degraded|removed|no input)')
    degraded: [majorAlarm(2), minorAlarm(3)]
    failed: [criticalAlarm(1)]
    left_out: [warningAlarm(4)]
    transient: "true"
