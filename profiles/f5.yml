vendor: F5
description: BIG-IP
enterprises: [3375]
objects:
  F5-BIGIP-SYSTEM-MIB:
    sysStatClientCurConns: 1.3.6.1.4.1.3375.2.1.1.2.1.8
    sysStatServerCurConns: 1.3.6.1.4.1.3375.2.1.1.2.1.15
    sysStatMemoryTotal: 1.3.6.1.4.1.3375.2.1.1.2.1.44
    sysStatMemoryUsed: 1.3.6.1.4.1.3375.2.1.1.2.1.45
    sysGlobalHostCpuUsageRatio1m: 1.3.6.1.4.1.3375.2.1.1.2.20.29
    sysGlobalHostOtherMemoryTotal: 1.3.6.1.4.1.3375.2.1.1.2.20.44
    sysGlobalHostOtherMemoryUsed: 1.3.6.1.4.1.3375.2.1.1.2.20.45
    sysCpuTemperature: 1.3.6.1.4.1.3375.2.1.3.1.2.1.2
    sysCpuFanSpeed: 1.3.6.1.4.1.3375.2.1.3.1.2.1.3
    sysChassisFanStatus: 1.3.6.1.4.1.3375.2.1.3.2.1.2.1.2
    sysChassisFanSpeed: 1.3.6.1.4.1.3375.2.1.3.2.1.2.1.3
    sysChassisPowerSupplyStatus: 1.3.6.1.4.1.3375.2.1.3.2.2.2.1.2
    sysChassisTempTemperature: 1.3.6.1.4.1.3375.2.1.3.2.3.2.1.2
    sysBladeTempTemperature: 1.3.6.1.4.1.3375.2.1.3.2.4.2.1.2
    sysBladeTempLocation: 1.3.6.1.4.1.3375.2.1.3.2.4.2.1.3
    sysGeneralChassisSerialNum: 1.3.6.1.4.1.3375.2.1.3.3.3
    sysPlatformInfoMarketingName: 1.3.6.1.4.1.3375.2.1.3.5.2
    sysCpuSensorTemperature: 1.3.6.1.4.1.3375.2.1.3.6.2.1.2
    sysCpuSensorFanSpeed: 1.3.6.1.4.1.3375.2.1.3.6.2.1.3
    sysProductVersion: 1.3.6.1.4.1.3375.2.1.4.2
    sysPhysicalDiskName: 1.3.6.1.4.1.3375.2.1.7.7.2.1.3
    sysPhysicalDiskArrayStatus: 1.3.6.1.4.1.3375.2.1.7.7.2.1.5
    sysClusterMbrSlotId: 1.3.6.1.4.1.3375.2.1.10.2.2.1.2
    sysClusterMbrAvailabilityState: 1.3.6.1.4.1.3375.2.1.10.2.2.1.3
    sysClusterMbrEnabled: 1.3.6.1.4.1.3375.2.1.10.2.2.1.9
  F5-BIGIP-APM-MIB:
    apmAccessStatCurrentActiveSessions: 1.3.6.1.4.1.3375.2.6.1.4.3
device:
  model: sysPlatformInfoMarketingName
  version: sysProductVersion
  serial: sysGeneralChassisSerialNum
readings:
  - { kind: cpu, value: sysGlobalHostCpuUsageRatio1m / 100 }
  - { kind: memory, name: TMM, used: sysStatMemoryUsed, total: sysStatMemoryTotal, partial: true }
  - { kind: sessions, value: sysStatClientCurConns, name: Client connections }
  - { kind: sessions, value: sysStatServerCurConns, name: Server connections }
  - { kind: sessions, value: apmAccessStatCurrentActiveSessions, name: Access sessions }
  - &state
    kind: fan_status
    value: sysChassisFanStatus
    name: "'Fan ' + index"
    ok: [good(1)]
    failed: [bad(0)]
    absent: [notpresent(2)]
  - { <<: *state, kind: power_supply_status, value: sysChassisPowerSupplyStatus, name: "'PSU ' + index" }
  - kind: physical_disk_status
    value: sysPhysicalDiskArrayStatus
    name: sysPhysicalDiskName
    ok: [ok(1)]
    degraded: [replicating(2)]
    failed: [missing(3), failed(4)]
    left_out: [undefined(0)]
  - { kind: fan_speed, value: "except(sysChassisFanSpeed, 0)", name: "'Fan ' + index" }
  - { kind: fan_speed, value: "except(sysCpuSensorFanSpeed, 0)", name: "'CPU ' + index" }
  - { kind: temperature, value: "except(sysCpuSensorTemperature, 0)", name: "'CPU ' + index" }
  - { kind: temperature, value: "except(sysChassisTempTemperature, 0)", name: "'Chassis ' + index" }
  - kind: temperature
    value: except(sysBladeTempTemperature, 0)
    name: "'Slot ' + arc(2) + ' ' + sysBladeTempLocation"
  - {
      kind: temperature,
      value: "except(sysCpuTemperature, 0)",
      name: "'CPU ' + index",
      unless: count(sysCpuSensorTemperature) > 0,
    }
  - {
      kind: fan_speed,
      value: "except(sysCpuFanSpeed, 0)",
      name: "'CPU ' + index",
      unless: count(sysCpuSensorFanSpeed) > 0,
    }
  - {
      kind: memory,
      used: sysGlobalHostOtherMemoryUsed,
      total: sysGlobalHostOtherMemoryTotal,
      name: Other than TMM,
      partial: true,
    }
  # A VIPRION's blades. An empty slot is red or blue too.
  - kind: enclosure_status
    value: sysClusterMbrAvailabilityState
    disabled: sysClusterMbrEnabled == 0
    name: "'Blade ' + sysClusterMbrSlotId"
    ok: [green(1)]
    degraded: [yellow(2)]
    absent: [red(3), blue(4)]
    left_out: [none(0)]
