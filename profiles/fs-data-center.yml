vendor: FS
description: S3410, S5860, N5860 and N8560 switches
enterprises: [52642]
when: matches(sysObjectID, '\.52642\.1\.1\.10\.') || has(fsNodeCPUTotal5min)
objects:
  FS-SYSTEM-MIB:
    fsSystemSwVersion: 1.3.6.1.4.1.52642.1.1.10.2.1.1.2
    fsSystemElectricalSourceIsNormal: 1.3.6.1.4.1.52642.1.1.10.2.1.1.18.1.2
    fsSystemElectricalSourceName: 1.3.6.1.4.1.52642.1.1.10.2.1.1.18.1.3
    fsSystemFanIsNormal: 1.3.6.1.4.1.52642.1.1.10.2.1.1.21.1.2
    fsSystemFanName: 1.3.6.1.4.1.52642.1.1.10.2.1.1.21.1.3
    fsSystemTemperatureCurrent: 1.3.6.1.4.1.52642.1.1.10.2.1.1.23.1.3
    fsSystemSerialno: 1.3.6.1.4.1.52642.1.1.10.2.1.1.24
    fsSystemSysModel: 1.3.6.1.4.1.52642.1.1.10.2.1.1.26
    fsSystemElectricalInformationStatus: 1.3.6.1.4.1.52642.1.1.10.2.1.1.41.1.3
    fsSystemElectricalInformationInVoltage: 1.3.6.1.4.1.52642.1.1.10.2.1.1.41.1.11
    fsSystemElectricalInformationOutPower: 1.3.6.1.4.1.52642.1.1.10.2.1.1.41.1.15
    fsSystemFanStatus: 1.3.6.1.4.1.52642.1.1.10.2.1.1.43.1.4
    fsSystemFanStatusSpeed: 1.3.6.1.4.1.52642.1.1.10.2.1.1.43.1.6
    fsSystemMultipleTemperatureName: 1.3.6.1.4.1.52642.1.1.10.2.1.1.44.1.4
    fsSystemMultipleTemperatureCurrent: 1.3.6.1.4.1.52642.1.1.10.2.1.1.44.1.5
    fsSystemMultipleTemperatureWarning: 1.3.6.1.4.1.52642.1.1.10.2.1.1.44.1.6
    fsSystemMultipleTemperatureCritical: 1.3.6.1.4.1.52642.1.1.10.2.1.1.44.1.7
  FS-ENTITY-MIB:
    fsDeviceInfoDescr: 1.3.6.1.4.1.52642.1.1.10.2.21.1.2.1.2
    fsDeviceSWVersion: 1.3.6.1.4.1.52642.1.1.10.2.21.1.2.1.8
    fsDeviceSerialNumber: 1.3.6.1.4.1.52642.1.1.10.2.21.1.2.1.10
  FS-MEMORY-MIB:
    fsMemoryPoolCurrentUtilization: 1.3.6.1.4.1.52642.1.1.10.2.35.1.1.1.3
    fsMemoryPoolSize: 1.3.6.1.4.1.52642.1.1.10.2.35.1.1.1.6
    fsMemoryPoolUsed: 1.3.6.1.4.1.52642.1.1.10.2.35.1.1.1.7
    fsNodeMemoryPoolName: 1.3.6.1.4.1.52642.1.1.10.2.35.1.2.1.2
    fsNodeMemoryPoolSize: 1.3.6.1.4.1.52642.1.1.10.2.35.1.2.1.6
    fsNodeMemoryPoolUsed: 1.3.6.1.4.1.52642.1.1.10.2.35.1.2.1.7
  FS-PROCESS-MIB:
    fsCPUUtilization5Min: 1.3.6.1.4.1.52642.1.1.10.2.36.1.1.3
    fsNodeCPUTotalName: 1.3.6.1.4.1.52642.1.1.10.2.36.1.2.1.2
    fsNodeCPUTotal5min: 1.3.6.1.4.1.52642.1.1.10.2.36.1.2.1.5
  FS-FIBER-MIB:
    fsFiberPortDescr: 1.3.6.1.4.1.52642.1.1.10.2.105.1.1.1.2
    fsFiberDDMSupportStatus: 1.3.6.1.4.1.52642.1.1.10.2.105.1.1.1.15
    fsFiberTemp: 1.3.6.1.4.1.52642.1.1.10.2.105.1.1.1.17
    fsFiberVoltage: 1.3.6.1.4.1.52642.1.1.10.2.105.1.1.1.19
    fsFiberBias: 1.3.6.1.4.1.52642.1.1.10.2.105.1.1.1.21
    fsFiberRXpower: 1.3.6.1.4.1.52642.1.1.10.2.105.1.1.1.76
    fsFiberTXpower: 1.3.6.1.4.1.52642.1.1.10.2.105.1.1.1.81
  FS-POE-MIB:
    ifPoeConsumingPwr: 1.3.6.1.4.1.52642.1.1.10.2.110.1.1.1.7
let:
  supply: "'PSU ' + index"
  fiber: fsFiberPortDescr ?? portName
device:
  model:
    - fsSystemSysModel
    - first(fsDeviceInfoDescr)
    - match(sysDescr, '\((.+?)\)')
  version:
    - fsSystemSwVersion
    - first(fsDeviceSWVersion)
  serial:
    - fsSystemSerialno
    - first(fsDeviceSerialNumber)
readings:
  - { kind: cpu, value: fsNodeCPUTotal5min / 100, name: fsNodeCPUTotalName }
  - { kind: cpu, value: fsCPUUtilization5Min / 100, fallback: true }
  - kind: memory
    used: fsNodeMemoryPoolUsed * 1024
    total: fsNodeMemoryPoolSize * 1024
    name: fsNodeMemoryPoolName
  - { kind: memory, used: fsMemoryPoolUsed * 1024, total: fsMemoryPoolSize * 1024, fallback: true }
  - &state
    kind: power_supply_status
    value: fsSystemElectricalInformationStatus
    name: supply
    ok: [existreadypower(3), normal(4)]
    failed: [existnopower(2), powerbutabnormal(5)]
    absent: [noexist(1)]
    left_out: [unknow(6)]
  - <<: *state
    kind: power_supply_status
    value: fsSystemElectricalSourceIsNormal
    name: fsSystemElectricalSourceName
    fallback: true
  - { <<: *state, kind: fan_status, value: fsSystemFanStatus, name: "'Fan ' + index" }
  - { <<: *state, kind: fan_status, value: fsSystemFanIsNormal, name: fsSystemFanName, fallback: true }
  - { kind: fan_speed, value: fsSystemFanStatusSpeed, unless: fsSystemFanStatus == 1 }
  - { kind: power, value: "except(fsSystemElectricalInformationOutPower, 0)", name: supply }
  - { kind: voltage, value: "except(fsSystemElectricalInformationInVoltage, 0)", name: supply + ' input' }
  - kind: temperature
    value: except(fsSystemMultipleTemperatureCurrent, -255, 0)
    name: fsSystemMultipleTemperatureName + ' ' + arcs(1, 2)
    limits:
      high_degraded: fsSystemMultipleTemperatureWarning
      high_critical: fsSystemMultipleTemperatureCritical
  - kind: power
    value: except(ifPoeConsumingPwr, 0) / 1000
    name: (portName ?? 'Port ' + index) + ' PoE'
  - &optic
    kind: temperature
    value: except(fsFiberTemp, 0)
    unless: fsFiberDDMSupportStatus == 2
    interface: fiber
  - { <<: *optic, kind: voltage, value: "except(fsFiberVoltage, 0) / 1000" }
  - { <<: *optic, kind: current, value: "except(fsFiberBias, 0) / 1000000" }
  - { <<: *optic, kind: optical_receive, value: "except(fsFiberRXpower, -10000) / 100" }
  - { <<: *optic, kind: optical_transmit, value: "except(fsFiberTXpower, -10000) / 100" }
  - { kind: memory, value: fsMemoryPoolCurrentUtilization / 100, fallback: true }
  - {
      kind: temperature,
      value: "except(fsSystemTemperatureCurrent, -255, 0)",
      unless: count(fsSystemMultipleTemperatureCurrent) > 0,
    }
