vendor: HPE
description: ProLiant servers, iLO and BladeSystem enclosures
enterprises: [232]
objects:
  CPQSTDEQ-MIB:
    cpqSeCpuStatus: 1.3.6.1.4.1.232.1.2.2.1.1.6
    cpqSePCIeDiskCondition: 1.3.6.1.4.1.232.1.2.23.1.1.8
  CPQSINFO-MIB:
    cpqSiSysSerialNum: 1.3.6.1.4.1.232.2.2.2.1
    cpqSiProductName: 1.3.6.1.4.1.232.2.2.4.2
  CPQIDA-MIB:
    cpqDaCntlrBoardCondition: 1.3.6.1.4.1.232.3.2.2.1.1.12
    cpqDaAccelBattery: 1.3.6.1.4.1.232.3.2.2.2.1.6
    cpqDaLogDrvCondition: 1.3.6.1.4.1.232.3.2.3.1.1.11
    cpqDaPhyDrvStatus: 1.3.6.1.4.1.232.3.2.5.1.1.6
    cpqDaPhyDrvLocationString: 1.3.6.1.4.1.232.3.2.5.1.1.64
    cpqDaPhyDrvCurrentTemperature: 1.3.6.1.4.1.232.3.2.5.1.1.70
    cpqDaPhyDrvTemperatureThreshold: 1.3.6.1.4.1.232.3.2.5.1.1.71
  CPQHLTH-MIB:
    cpqHeMibCondition: 1.3.6.1.4.1.232.6.1.3
    cpqHeFltTolFanPresent: 1.3.6.1.4.1.232.6.2.6.7.1.4
    cpqHeFltTolFanCondition: 1.3.6.1.4.1.232.6.2.6.7.1.9
    cpqHeFltTolFanCurrentSpeed: 1.3.6.1.4.1.232.6.2.6.7.1.12
    cpqHeTemperatureLocale: 1.3.6.1.4.1.232.6.2.6.8.1.3
    cpqHeTemperatureCelsius: 1.3.6.1.4.1.232.6.2.6.8.1.4
    cpqHeTemperatureThreshold: 1.3.6.1.4.1.232.6.2.6.8.1.5
    cpqHeTemperatureCondition: 1.3.6.1.4.1.232.6.2.6.8.1.6
    cpqHeTemperatureThresholdType: 1.3.6.1.4.1.232.6.2.6.8.1.7
    cpqHeFltTolPowerSupplyPresent: 1.3.6.1.4.1.232.6.2.9.3.1.3
    cpqHeFltTolPowerSupplyCondition: 1.3.6.1.4.1.232.6.2.9.3.1.4
    cpqHeFltTolPowerSupplyMainVoltage: 1.3.6.1.4.1.232.6.2.9.3.1.6
    cpqHeFltTolPowerSupplyCapacityUsed: 1.3.6.1.4.1.232.6.2.9.3.1.7
    cpqHeResMem2ModuleHwLocation: 1.3.6.1.4.1.232.6.2.14.13.1.13
    cpqHeResMem2ModuleStatus: 1.3.6.1.4.1.232.6.2.14.13.1.19
    cpqHeResMem2ModuleCondition: 1.3.6.1.4.1.232.6.2.14.13.1.20
    cpqHePowerMeterStatus: 1.3.6.1.4.1.232.6.2.15.2
    cpqHePowerMeterCurrReading: 1.3.6.1.4.1.232.6.2.15.3
    cpqHeSysBatteryPresent: 1.3.6.1.4.1.232.6.2.17.2.1.3
    cpqHeSysBatteryCondition: 1.3.6.1.4.1.232.6.2.17.2.1.4
  CPQHOST-MIB:
    cpqHoCpuUtilFiveMin: 1.3.6.1.4.1.232.11.2.3.1.1.3
    cpqHoFileSysDesc: 1.3.6.1.4.1.232.11.2.4.1.1.2
    cpqHoFileSysSpaceTotal: 1.3.6.1.4.1.232.11.2.4.1.1.3
    cpqHoFileSysSpaceUsed: 1.3.6.1.4.1.232.11.2.4.1.1.4
    cpqHoPhysicalMemorySize: 1.3.6.1.4.1.232.11.2.13.1
    cpqHoPhysicalMemoryFree: 1.3.6.1.4.1.232.11.2.13.2
  CPQRACK-MIB:
    cpqRackCommonEnclosureModel: 1.3.6.1.4.1.232.22.2.3.1.1.1.3
    cpqRackCommonEnclosureSerialNum: 1.3.6.1.4.1.232.22.2.3.1.1.1.7
    cpqRackCommonEnclosureFWRev: 1.3.6.1.4.1.232.22.2.3.1.1.1.8
    cpqRackCommonEnclosureCondition: 1.3.6.1.4.1.232.22.2.3.1.1.1.16
    cpqRackCommonEnclosureTempLocation: 1.3.6.1.4.1.232.22.2.3.1.2.1.5
    cpqRackCommonEnclosureTempCurrent: 1.3.6.1.4.1.232.22.2.3.1.2.1.6
    cpqRackCommonEnclosureFanPresent: 1.3.6.1.4.1.232.22.2.3.1.3.1.8
    cpqRackCommonEnclosureFanCondition: 1.3.6.1.4.1.232.22.2.3.1.3.1.11
    cpqRackPowerSupplyCurPwrOutput: 1.3.6.1.4.1.232.22.2.5.1.1.1.10
    cpqRackPowerSupplyPresent: 1.3.6.1.4.1.232.22.2.5.1.1.1.16
    cpqRackPowerSupplyCondition: 1.3.6.1.4.1.232.22.2.5.1.1.1.17
cached: [cpqHeFltTolFanPresent, cpqHeTemperatureLocale]
let:
  locale: pick(cpqHeTemperatureLocale, 3, 'System', 4, 'System board', 5, 'I/O board', 6, 'CPU', 7, 'Memory', 8, 'Storage', 9, 'Removable media', 10, 'Power supply', 11, 'Ambient', 12, 'Chassis', 13, 'Bridge card')
  sensorName: (locale ?? 'Sensor') + ' ' + arc(2)
  driveName: cpqDaPhyDrvLocationString ?? 'Drive ' + index
  # A threshold is a caution(9) or a point of shutdown: blowout(5) or critical(15).
  threshold: except(cpqHeTemperatureThreshold, 0, -99)
  isIlo: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.232\.9\.')
device:
  model: [cpqSiProductName, first(cpqRackCommonEnclosureModel)]
  version: ["match(sysDescr, '^Integrated Lights-Out \\d+ (\\d\\S+)')", first(cpqRackCommonEnclosureFWRev)]
  serial: ["match(cpqSiSysSerialNum, '[\\w-]+')", first(cpqRackCommonEnclosureSerialNum)]
readings:
  # An agent on the server itself has these in HOST-RESOURCES-MIB.
  - { kind: cpu, value: "avg(cpqHoCpuUtilFiveMin, cpqHoCpuUtilFiveMin >= 0) / 100", when: isIlo }
  - kind: memory
    total: cpqHoPhysicalMemorySize * 2 ** 20
    free: except(cpqHoPhysicalMemoryFree, -1) * 2 ** 20
    when: isIlo && cpqHoPhysicalMemorySize > 0
  - kind: filesystem
    total: cpqHoFileSysSpaceTotal * 2 ** 20
    used: except(cpqHoFileSysSpaceUsed, -1) * 2 ** 20
    name: replace(cpqHoFileSysDesc, ' *Volume\{.*', '')
    when: isIlo && cpqHoFileSysSpaceTotal > 0
  - &condition
    kind: enclosure_status
    value: cpqHeMibCondition
    name: System
    ok: [ok(2)]
    degraded: [degraded(3)]
    failed: [failed(4)]
    left_out: [other(1)]
  - <<: *condition
    kind: cpu_status
    value: cpqSeCpuStatus
    name: "'CPU ' + (arc(1) + 1)"
    left_out: [unknown(1), disabled(5)]
  - kind: memory_status
    value: cpqHeResMem2ModuleCondition
    name: cpqHeResMem2ModuleHwLocation ?? 'Module ' + index
    unless: cpqHeResMem2ModuleStatus == 2
    ok: [ok(2)]
    degraded: [degraded(3), degradedModuleIndexUnknown(4)]
    left_out: [other(1)]
  - <<: *condition
    kind: fan_status
    value: cpqHeFltTolFanCondition
    name: "'Fan ' + arc(2)"
    unless: cpqHeFltTolFanPresent == 2
  - kind: fan_speed
    value: cpqHeFltTolFanCurrentSpeed
    name: "'Fan ' + arc(2)"
    when: cpqHeFltTolFanCurrentSpeed > 0
  - <<: *condition
    kind: power_supply_status
    value: cpqHeFltTolPowerSupplyCondition
    name: "'PSU ' + arc(2)"
    unless: cpqHeFltTolPowerSupplyPresent == 2
  - &supply
    kind: power
    value: except(cpqHeFltTolPowerSupplyCapacityUsed, -1)
    name: "'PSU ' + arc(2)"
    unless: cpqHeFltTolPowerSupplyPresent == 2
  - { <<: *supply, kind: voltage, value: "except(cpqHeFltTolPowerSupplyMainVoltage, -1)" }
  - kind: power
    value: except(cpqHePowerMeterCurrReading, -1)
    name: System
    unless: cpqHePowerMeterStatus != 2
  - kind: temperature
    value: except(cpqHeTemperatureCelsius, -99, 0)
    name: sensorName
    limits:
      high_degraded: pick(cpqHeTemperatureThresholdType, 9, threshold)
      high_critical: pick(cpqHeTemperatureThresholdType, 5, threshold, 15, threshold)
  - { <<: *condition, kind: temperature_status, value: cpqHeTemperatureCondition, name: sensorName }
  - kind: temperature
    value: except(cpqDaPhyDrvCurrentTemperature, -1, 0)
    name: driveName
    limits:
      high_critical: except(cpqDaPhyDrvTemperatureThreshold, -1, 0)
  - kind: physical_disk_status
    value: cpqDaPhyDrvStatus
    name: driveName
    ok: [ok(2), erasing(5), eraseDone(6), eraseQueued(7)]
    degraded: [predictiveFailure(4), ssdWearOut(8), notAuthenticated(9)]
    failed: [failed(3)]
    left_out: [other(1)]
  - <<: *condition
    kind: physical_disk_status
    value: cpqSePCIeDiskCondition
    name: "'NVMe drive ' + index"
  - <<: *condition
    kind: logical_disk_status
    value: cpqDaLogDrvCondition
    name: "'Controller ' + arc(1) + ' volume ' + arc(2)"
  - { <<: *condition, kind: enclosure_status, value: cpqDaCntlrBoardCondition, name: "'Controller ' + index" }
  - kind: battery_status
    value: cpqDaAccelBattery
    name: "'Controller ' + index + ' cache'"
    ok: [ok(2), recharging(3)]
    degraded: [degraded(5)]
    failed: [failed(4), capacitorFailed(7)]
    absent: [notPresent(6)]
    left_out: [other(1)]
  - <<: *condition
    kind: battery_status
    value: cpqHeSysBatteryCondition
    name: "'Battery ' + arc(2)"
    unless: cpqHeSysBatteryPresent == 2
  - <<: *condition
    kind: enclosure_status
    value: cpqRackCommonEnclosureCondition
    name: "'Enclosure ' + arc(2)"
  - <<: *condition
    kind: fan_status
    value: cpqRackCommonEnclosureFanCondition
    name: "'Fan ' + arc(3)"
    unless: cpqRackCommonEnclosureFanPresent == 2
  - <<: *condition
    kind: power_supply_status
    value: cpqRackPowerSupplyCondition
    name: "'PSU ' + arc(3)"
    unless: cpqRackPowerSupplyPresent == 2
  - kind: power
    value: except(cpqRackPowerSupplyCurPwrOutput, -1)
    name: "'PSU ' + arc(3)"
    unless: cpqRackPowerSupplyPresent == 2
  - kind: temperature
    value: except(cpqRackCommonEnclosureTempCurrent, -1, -99, 0)
    name: cpqRackCommonEnclosureTempLocation
