vendor: Huawei
description: Rack and blade servers with iBMC
enterprises: [2011]
when: matches(sysObjectID, '\.2011\.2\.235') || has(systemHealth)
objects:
  HUAWEI-SERVER-IBMC-MIB:
    systemHealth: 1.3.6.1.4.1.2011.2.235.1.1.1.1
    deviceName: 1.3.6.1.4.1.2011.2.235.1.1.1.6
    deviceSerialNo: 1.3.6.1.4.1.2011.2.235.1.1.1.7
    systemCpuUsage: 1.3.6.1.4.1.2011.2.235.1.1.1.23
    systemMemUsage: 1.3.6.1.4.1.2011.2.235.1.1.1.25
    powerSupplyStatus: 1.3.6.1.4.1.2011.2.235.1.1.6.50.1.7
    powerSupplyInputPower: 1.3.6.1.4.1.2011.2.235.1.1.6.50.1.8
    powerSupplyDevicename: 1.3.6.1.4.1.2011.2.235.1.1.6.50.1.13
    fanSpeed: 1.3.6.1.4.1.2011.2.235.1.1.8.50.1.2
    fanStatus: 1.3.6.1.4.1.2011.2.235.1.1.8.50.1.4
    fanDevicename: 1.3.6.1.4.1.2011.2.235.1.1.8.50.1.7
    componentStatus: 1.3.6.1.4.1.2011.2.235.1.1.10.50.1.5
    firmwareVersion: 1.3.6.1.4.1.2011.2.235.1.1.11.50.1.4
    cpuStatus: 1.3.6.1.4.1.2011.2.235.1.1.15.50.1.6
    cpuDevicename: 1.3.6.1.4.1.2011.2.235.1.1.15.50.1.10
    memoryStatus: 1.3.6.1.4.1.2011.2.235.1.1.16.50.1.6
    memoryDevicename: 1.3.6.1.4.1.2011.2.235.1.1.16.50.1.10
    hardDiskStatus: 1.3.6.1.4.1.2011.2.235.1.1.18.50.1.3
    hardDiskDevicename: 1.3.6.1.4.1.2011.2.235.1.1.18.50.1.6
    hardDiskTemperature: 1.3.6.1.4.1.2011.2.235.1.1.18.50.1.20
    pCIeDeviceStatus: 1.3.6.1.4.1.2011.2.235.1.1.24.50.1.3
    pCIeDeviceDevicename: 1.3.6.1.4.1.2011.2.235.1.1.24.50.1.7
    temperatureObject: 1.3.6.1.4.1.2011.2.235.1.1.26.50.1.2
    temperatureReading: 1.3.6.1.4.1.2011.2.235.1.1.26.50.1.3
    temperatureUpperCritical: 1.3.6.1.4.1.2011.2.235.1.1.26.50.1.5
    temperatureUpperMinor: 1.3.6.1.4.1.2011.2.235.1.1.26.50.1.6
    sdCardStatus: 1.3.6.1.4.1.2011.2.235.1.1.32.50.1.3
    raidControllerHealthStatus: 1.3.6.1.4.1.2011.2.235.1.1.36.50.1.7
    raidControllerBBUPresence: 1.3.6.1.4.1.2011.2.235.1.1.36.50.1.16
    raidControllerBBUHealthStatus: 1.3.6.1.4.1.2011.2.235.1.1.36.50.1.18
    logicalDriveState: 1.3.6.1.4.1.2011.2.235.1.1.37.50.1.4
device:
  model: deviceName
  version: first(firmwareVersion, matches(indexText(1), '^Active i?(BMC|Mana)'))
  serial: deviceSerialNo
readings:
  - { kind: cpu, value: "except(systemCpuUsage, -1) / 100" }
  - { kind: memory, value: "except(systemMemUsage, -1) / 100" }
  - kind: temperature
    value: except(temperatureReading, 65535) / 10
    name: temperatureObject ?? 'Sensor ' + index
    limits: { high_degraded: temperatureUpperMinor / 10, high_critical: temperatureUpperCritical / 10 }
  - { kind: temperature, value: "except(hardDiskTemperature, 255, 0)", name: hardDiskDevicename }
  - { kind: fan_speed, value: "except(fanSpeed, 65535)", name: fanDevicename, unless: fanStatus == 5 }
  - { kind: power, value: powerSupplyInputPower, name: powerSupplyDevicename, unless: powerSupplyStatus == 5 }
  - &state
    kind: enclosure_status
    value: systemHealth
    name: System
    ok: [ok(1)]
    degraded: [minor(2)]
    failed: [major(3), critical(4)]
    absent: [absence(5)]
    left_out: [unknown(6)]
  - { <<: *state, kind: fan_status, value: fanStatus, name: fanDevicename }
  - { <<: *state, kind: power_supply_status, value: powerSupplyStatus, name: powerSupplyDevicename }
  - { <<: *state, kind: cpu_status, value: cpuStatus, name: cpuDevicename }
  - { <<: *state, kind: memory_status, value: memoryStatus, name: memoryDevicename }
  - { <<: *state, kind: physical_disk_status, value: hardDiskStatus, name: hardDiskDevicename }
  - { <<: *state, value: componentStatus, name: indexText(1) }
  - { <<: *state, value: pCIeDeviceStatus, name: pCIeDeviceDevicename }
  - { <<: *state, kind: physical_disk_status, value: sdCardStatus, name: "'SD card ' + index" }
  # Each bit is an error. The controller's first is one that it has corrected.
  - kind: enclosure_status
    value: "except(raidControllerHealthStatus, 65535) > 1 ? 'degraded' : 'ok'"
    name: "'RAID controller ' + index"
  - kind: battery_status
    value: "except(raidControllerBBUHealthStatus, 65535) > 0 ? 'degraded' : 'ok'"
    when: raidControllerBBUPresence == 2
    name: "'RAID battery ' + index"
  - kind: logical_disk_status
    value: logicalDriveState
    ok: [optimal(4)]
    degraded: [partial-degraded(2), degraded(3)]
    failed: [offline(1)]
    left_out: [unknown(255)]
