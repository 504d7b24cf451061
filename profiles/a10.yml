vendor: A10 Networks
description: Thunder and AX
enterprises: [22610]
objects:
  A10-AX-MIB:
    axSysPrimaryVersionOnDisk: 1.3.6.1.4.1.22610.2.4.1.1.1
    axSysMemoryTotal: 1.3.6.1.4.1.22610.2.4.1.2.1
    axSysMemoryUsage: 1.3.6.1.4.1.22610.2.4.1.2.2
    axSysCpuUsageValue: 1.3.6.1.4.1.22610.2.4.1.3.2.1.3
    axSysAverageControlCpuUsage: 1.3.6.1.4.1.22610.2.4.1.3.4
    axSysAverageDataCpuUsage: 1.3.6.1.4.1.22610.2.4.1.3.5
    axSysDiskTotalSpace: 1.3.6.1.4.1.22610.2.4.1.4.1
    axSysDiskFreeSpace: 1.3.6.1.4.1.22610.2.4.1.4.2
    axSysHwPhySystemTemp: 1.3.6.1.4.1.22610.2.4.1.5.1
    axSysHwPhySystemTempStatus: 1.3.6.1.4.1.22610.2.4.1.5.5
    axFanName: 1.3.6.1.4.1.22610.2.4.1.5.9.1.2
    axFanStatus: 1.3.6.1.4.1.22610.2.4.1.5.9.1.3
    axFanSpeed: 1.3.6.1.4.1.22610.2.4.1.5.9.1.4
    axPowerSupplyVoltageStatus: 1.3.6.1.4.1.22610.2.4.1.5.11.1.2
    axPowerSupplyVoltageDescription: 1.3.6.1.4.1.22610.2.4.1.5.11.1.3
    axPowerSupplyName: 1.3.6.1.4.1.22610.2.4.1.5.12.1.2
    axPowerSupplyStatus: 1.3.6.1.4.1.22610.2.4.1.5.12.1.3
    axSysSerialNumber: 1.3.6.1.4.1.22610.2.4.1.6.2
    axAppGlobalTotalCurrentConnections: 1.3.6.1.4.1.22610.2.4.3.1.2.1
device:
  model: match(sysDescr, '(\S+), ACOS')
  version:
    - match(sysDescr, 'ACOS ([^,]+)')
    - axSysPrimaryVersionOnDisk
  serial: axSysSerialNumber
readings:
  - { kind: cpu, value: axSysCpuUsageValue / 100 }
  - { kind: memory, used: axSysMemoryUsage * 1024, total: axSysMemoryTotal * 1024 }
  - { kind: filesystem, total: axSysDiskTotalSpace * 2 ** 20, free: axSysDiskFreeSpace * 2 ** 20, name: Disk }
  - kind: filesystem
    when: hrStorageDescr == 'Disk'
    used: hrUsed
    total: hrTotal
    name: Disk
    fallback: true
  - { kind: sessions, value: axAppGlobalTotalCurrentConnections, name: Connections }
  - { kind: temperature, value: axSysHwPhySystemTemp, when: axSysHwPhySystemTemp > 0, name: System }
  - kind: fan_status
    value: axFanStatus
    name: axFanName
    ok: [okFixedHigh(4), okLowMed(5), okMedMed(6), okMedHigh(7)]
    failed: [failed(0)]
    left_out: [notReady(-2), unknown(-1)]
  - { kind: fan_speed, value: axFanSpeed, when: axFanStatus >= 0, name: axFanName }
  - kind: power_supply_status
    value: axPowerSupplyStatus
    name: axPowerSupplyName
    ok: [on(1)]
    failed: [off(0)]
    absent: [absent(2)]
    left_out: [unknown(-1)]
  - { kind: cpu, value: axSysAverageControlCpuUsage / 100, name: Control, fallback: true, partial: true }
  - { kind: cpu, value: axSysAverageDataCpuUsage / 100, name: Data, fallback: true }
  - kind: temperature_status
    value: axSysHwPhySystemTempStatus
    when: axSysHwPhySystemTemp > 0
    name: System
    failed: [failed(0)]
    ok: [low-med(1), med-med(2), med-high(3), ok(4)]
  - kind: voltage_status
    value: axPowerSupplyVoltageStatus
    name: axPowerSupplyVoltageDescription
    ok: [normal(1)]
    degraded: [invalid(0)]
    left_out: [unknown(2)]
