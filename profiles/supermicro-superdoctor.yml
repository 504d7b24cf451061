vendor: Supermicro
description: The SuperDoctor agent
enterprises: [10876]
objects:
  SUPERMICRO-HEALTH-MIB:
    smHealthMonitorName: 1.3.6.1.4.1.10876.2.1.1.1.1.2
    smHealthMonitorType: 1.3.6.1.4.1.10876.2.1.1.1.1.3
    smHealthMonitorReading: 1.3.6.1.4.1.10876.2.1.1.1.1.4
    smHealthMonitorHighLimit: 1.3.6.1.4.1.10876.2.1.1.1.1.5
    smHealthMonitorMonitor: 1.3.6.1.4.1.10876.2.1.1.1.1.10
    smHealthMonitorStatus: 1.3.6.1.4.1.10876.2.1.1.1.1.12
    smHealthAllinoneStatus: 1.3.6.1.4.1.10876.2.2
  SUPERMICRO-SD5-MIB:
    cpuDeviceStatus: 1.3.6.1.4.1.10876.100.1.2.1.5
    memDeviceStatus: 1.3.6.1.4.1.10876.100.1.3.1.3
    memDeviceLocator: 1.3.6.1.4.1.10876.100.1.3.1.5
    diskName: 1.3.6.1.4.1.10876.100.1.4.1.2
    diskSmartStatus: 1.3.6.1.4.1.10876.100.1.4.1.4
    mbSerialNumber: 1.3.6.1.4.1.10876.100.1.6.1.16
    raidAdapterProductName: 1.3.6.1.4.1.10876.100.1.9.1.4
    raidAdapterAllinoneStatus: 1.3.6.1.4.1.10876.100.1.9.1.15
    raidBBUAllinoneStatus: 1.3.6.1.4.1.10876.100.1.10.1.9
    raidVDName: 1.3.6.1.4.1.10876.100.1.11.1.7
    raidVDAllinoneStatus: 1.3.6.1.4.1.10876.100.1.11.1.28
    raidPDSlotNumber: 1.3.6.1.4.1.10876.100.1.12.1.5
    raidPDAllinoneStatus: 1.3.6.1.4.1.10876.100.1.12.1.26
cached: [smHealthMonitorType]
let:
  isSupply: matches(smHealthMonitorName, '(?i)^PS|power')
device:
  serial: first(mbSerialNumber)
readings:
  - &state
    kind: enclosure_status
    value: smHealthAllinoneStatus
    name: System
    ok: [0]
    degraded: [1]
    failed: [2]
  - &sensor
    kind: temperature
    value: smHealthMonitorReading
    when: smHealthMonitorType == 2 && smHealthMonitorHighLimit > 0
    unless: smHealthMonitorMonitor != 1
    name: smHealthMonitorName
  - { <<: *sensor, kind: fan_speed, when: smHealthMonitorType == 0 }
  - { <<: *sensor, kind: voltage, value: smHealthMonitorReading / 1000, when: smHealthMonitorType == 1 }
  - &monitor
    <<: *state
    kind: fan_status
    value: smHealthMonitorStatus
    name: smHealthMonitorName
    when: smHealthMonitorType == 0
    unless: smHealthMonitorMonitor != 1
  - { <<: *monitor, kind: voltage_status, when: smHealthMonitorType == 1 }
  - { <<: *monitor, kind: temperature_status, when: smHealthMonitorType == 2 }
  # Type 3 is a sensor with two states, which only its name explains.
  - { <<: *monitor, kind: power_supply_status, when: "smHealthMonitorType == 3 && isSupply" }
  - { <<: *monitor, kind: alarm_status, when: "smHealthMonitorType == 3 && !isSupply" }
  - { <<: *state, kind: cpu_status, value: cpuDeviceStatus, name: "'CPU ' + index" }
  - { <<: *state, kind: memory_status, value: memDeviceStatus, name: memDeviceLocator }
  - { kind: physical_disk_status, value: diskSmartStatus, name: diskName, ok: [0], degraded: [1, 2] }
  - {
      <<: *state,
      kind: physical_disk_status,
      value: raidPDAllinoneStatus,
      name: "'Disk ' + (raidPDSlotNumber ?? index)",
    }
  - {
      <<: *state,
      kind: logical_disk_status,
      value: raidVDAllinoneStatus,
      name: raidVDName ?? 'Virtual drive ' + index,
    }
  - { <<: *state, kind: battery_status, value: raidBBUAllinoneStatus, name: "'RAID battery ' + index" }
  - { <<: *state, value: raidAdapterAllinoneStatus, name: raidAdapterProductName }
