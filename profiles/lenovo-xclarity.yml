vendor: Lenovo
description: XClarity Controllers
enterprises: [19046]
objects:
  LENOVO-XCC-MIB:
    tempDescr: 1.3.6.1.4.1.19046.11.1.1.1.2.1.2
    tempReading: 1.3.6.1.4.1.19046.11.1.1.1.2.1.3
    tempCritLimitHigh: 1.3.6.1.4.1.19046.11.1.1.1.2.1.6
    tempNonCritLimitHigh: 1.3.6.1.4.1.19046.11.1.1.1.2.1.7
    tempHealthStatus: 1.3.6.1.4.1.19046.11.1.1.1.2.1.11
    voltDescr: 1.3.6.1.4.1.19046.11.1.1.2.2.1.2
    voltReading: 1.3.6.1.4.1.19046.11.1.1.2.2.1.3
    voltHealthStatus: 1.3.6.1.4.1.19046.11.1.1.2.2.1.11
    fanDescr: 1.3.6.1.4.1.19046.11.1.1.3.2.1.2
    fanHealthStatus: 1.3.6.1.4.1.19046.11.1.1.3.2.1.10
    systemHealthStat: 1.3.6.1.4.1.19046.11.1.1.4.1
    systemHealthSummarySeverity: 1.3.6.1.4.1.19046.11.1.1.4.2.1.2
    systemHealthSummaryDescription: 1.3.6.1.4.1.19046.11.1.1.4.2.1.3
    xccVpdVersionString: 1.3.6.1.4.1.19046.11.1.1.5.1.1.3
    machineLevelSerialNumber: 1.3.6.1.4.1.19046.11.1.1.5.2.1.3
    machineLevelProductName: 1.3.6.1.4.1.19046.11.1.1.5.2.1.5
    cpuVpdDescription: 1.3.6.1.4.1.19046.11.1.1.5.20.1.2
    cpuVpdHealthStatus: 1.3.6.1.4.1.19046.11.1.1.5.20.1.11
    memoryVpdDescription: 1.3.6.1.4.1.19046.11.1.1.5.21.1.2
    memoryHealthStatus: 1.3.6.1.4.1.19046.11.1.1.5.21.1.8
    fuelGaugeTotalPowerInUse: 1.3.6.1.4.1.19046.11.1.1.10.1.10
    fuelGaugePowerConsumptionCpu: 1.3.6.1.4.1.19046.11.1.1.10.1.11
    fuelGaugePowerConsumptionMemory: 1.3.6.1.4.1.19046.11.1.1.10.1.12
    fuelGaugePowerConsumptionOther: 1.3.6.1.4.1.19046.11.1.1.10.1.13
    powerFruName: 1.3.6.1.4.1.19046.11.1.1.11.2.1.2
    powerHealthStatus: 1.3.6.1.4.1.19046.11.1.1.11.2.1.6
    diskFruName: 1.3.6.1.4.1.19046.11.1.1.12.2.1.2
    diskHealthStatus: 1.3.6.1.4.1.19046.11.1.1.12.2.1.3
    raidCtrlBatBCK: 1.3.6.1.4.1.19046.11.1.1.13.1.2.1.5
    raidCtrlBatBCKStatus: 1.3.6.1.4.1.19046.11.1.1.13.1.2.1.24
    raidDriveName: 1.3.6.1.4.1.19046.11.1.1.13.1.3.1.2
    raidDriveCurTemp: 1.3.6.1.4.1.19046.11.1.1.13.1.3.1.10
    raidDriveHealthStataus: 1.3.6.1.4.1.19046.11.1.1.13.1.3.1.11
    raidVolumeName: 1.3.6.1.4.1.19046.11.1.1.13.1.7.1.2
    raidVolumeStatus: 1.3.6.1.4.1.19046.11.1.1.13.1.7.1.4
device:
  model: machineLevelProductName
  version: xccVpdVersionString[1]
  serial: machineLevelSerialNumber
readings:
  - kind: enclosure_status
    value: systemHealthStat
    name: System
    ok: [normal(255)]
    degraded: [nonCritical(4)]
    failed: [nonRecoverable(0), critical(2)]
  # A margin (DTS) is the distance to a limit, and no temperature.
  - kind: temperature
    value: except(number(tempReading), 0)
    unless: matches(tempDescr, 'DTS|Margin')
    name: tempDescr
    limits: { high_degraded: tempNonCritLimitHigh, high_critical: tempCritLimitHigh }
  - { kind: voltage, value: "except(number(voltReading), 0)", name: voltDescr }
  - &state
    kind: fan_status
    value: fanHealthStatus
    name: fanDescr
    ok: [Normal]
    degraded: [Warning, Non-Critical, nonCritical]
    failed: [Critical, Error, Non-Recoverable, nonRecoverable]
    absent: [Not Present]
    left_out: [Unknown]
  - { <<: *state, kind: power_supply_status, value: powerHealthStatus, name: powerFruName }
  - { <<: *state, kind: physical_disk_status, value: diskHealthStatus, name: diskFruName }
  - { <<: *state, kind: cpu_status, value: cpuVpdHealthStatus, name: cpuVpdDescription }
  - { <<: *state, kind: memory_status, value: memoryHealthStatus, name: memoryVpdDescription }
  - kind: logical_disk_status
    value: raidVolumeStatus
    name: raidVolumeName
    ok: [Optimal]
    degraded: [Degraded, Partially Degraded]
    failed: [Offline, Failed]
  - { kind: power, value: fuelGaugeTotalPowerInUse, name: System }
  - { kind: power, value: fuelGaugePowerConsumptionCpu, name: Processors }
  - { kind: power, value: fuelGaugePowerConsumptionMemory, name: Memory }
  - { kind: power, value: fuelGaugePowerConsumptionOther, name: Other parts }
  - { <<: *state, kind: temperature_status, value: tempHealthStatus, name: tempDescr }
  - { <<: *state, kind: voltage_status, value: voltHealthStatus, name: voltDescr }
  - {
      <<: *state,
      kind: physical_disk_status,
      value: raidDriveHealthStataus,
      name: raidDriveName,
      fallback: true,
    }
  - { kind: temperature, value: "except(number(raidDriveCurTemp), 0)", name: raidDriveName }
  - kind: battery_status
    value: raidCtrlBatBCKStatus
    name: "'RAID battery ' + index"
    unless: raidCtrlBatBCK == 0
    ok: [Operational, Optimal, Normal, OK]
    degraded: [Degraded, Warning]
    failed: [Failed, Critical, Non-Operational]
    left_out: [Unknown, N/A]
  # The open events. Those about the parts above would only repeat them.
  - kind: alarm_status
    value: systemHealthSummarySeverity
    name: systemHealthSummaryDescription
    id: "'systemHealthSummary.' + systemHealthSummaryDescription"
    unless: matches(systemHealthSummaryDescription, '(?i)fan|power supply|psu|redundan|drive|disk|array|dimm|memory|cpu|processor|temp|volt|planar \d')
    degraded: [Warning, Non-Critical, System Level]
    failed: [Critical, Error, Non-Recoverable]
    absent: [Normal, Good, Info, Informational]
    transient: "true"
