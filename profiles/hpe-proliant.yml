vendor: HPE
description: ProLiant servers, iLO and BladeSystem enclosures
enterprises: [232]
objects:
  # CPQSCSI-MIB and CPQIDE-MIB, for drives that no Smart Array controls
  cpqSasHbaCondition: 1.3.6.1.4.1.232.5.5.1.1.1.5
  cpqSasPhyDrvLocationString: 1.3.6.1.4.1.232.5.5.2.1.1.3
  cpqSasPhyDrvCondition: 1.3.6.1.4.1.232.5.5.2.1.1.6
  cpqSasPhyDrvCurrTemperature: 1.3.6.1.4.1.232.5.5.2.1.1.26
  cpqIdeAtaDiskCondition: 1.3.6.1.4.1.232.14.2.4.1.1.7
  CPQSTDEQ-MIB:
    cpqSeCpuStatus: 1.3.6.1.4.1.232.1.2.2.1.1.6
    cpqSePCIeDiskCondition: 1.3.6.1.4.1.232.1.2.23.1.1.8
    cpqSePCIeDiskCurrentTemperature: 1.3.6.1.4.1.232.1.2.23.1.1.9
    cpqSePCIeDiskThresholdTemperature: 1.3.6.1.4.1.232.1.2.23.1.1.10
  CPQSINFO-MIB:
    cpqSiSysSerialNum: 1.3.6.1.4.1.232.2.2.2.1
    cpqSiProductName: 1.3.6.1.4.1.232.2.2.4.2
    cpqSiMemModuleSize: 1.3.6.1.4.1.232.2.2.4.5.1.3
    cpqSiMemModuleECCStatus: 1.3.6.1.4.1.232.2.2.4.5.1.11
  CPQIDA-MIB:
    cpqDaCntlrBoardCondition: 1.3.6.1.4.1.232.3.2.2.1.1.12
    cpqDaCntlrCurrentTemp: 1.3.6.1.4.1.232.3.2.2.1.1.32
    cpqDaAccelStatus: 1.3.6.1.4.1.232.3.2.2.2.1.2
    cpqDaAccelBattery: 1.3.6.1.4.1.232.3.2.2.2.1.6
    cpqDaAccelBoardCurrentTemp: 1.3.6.1.4.1.232.3.2.2.2.1.17
    cpqDaAccelCapacitorCurrentTemp: 1.3.6.1.4.1.232.3.2.2.2.1.18
    cpqDaLogDrvCondition: 1.3.6.1.4.1.232.3.2.3.1.1.11
    cpqDaPhyDrvStatus: 1.3.6.1.4.1.232.3.2.5.1.1.6
    cpqDaPhyDrvLocationString: 1.3.6.1.4.1.232.3.2.5.1.1.64
    cpqDaPhyDrvCurrentTemperature: 1.3.6.1.4.1.232.3.2.5.1.1.70
    cpqDaPhyDrvTemperatureThreshold: 1.3.6.1.4.1.232.3.2.5.1.1.71
  CPQHLTH-MIB:
    cpqHeMibCondition: 1.3.6.1.4.1.232.6.1.3
    cpqHeThermalSystemFanStatus: 1.3.6.1.4.1.232.6.2.6.4
    cpqHeThermalFanPresent: 1.3.6.1.4.1.232.6.2.6.6.1.3
    cpqHeThermalFanStatus: 1.3.6.1.4.1.232.6.2.6.6.1.5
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
    cpqHePwrConvPresent: 1.3.6.1.4.1.232.6.2.13.3.1.3
    cpqHePwrConvCondition: 1.3.6.1.4.1.232.6.2.13.3.1.8
    cpqHeResMemModuleStatus: 1.3.6.1.4.1.232.6.2.14.11.1.4
    cpqHeResMemModuleCondition: 1.3.6.1.4.1.232.6.2.14.11.1.5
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
    cpqRackCommonEnclosureTempThreshold: 1.3.6.1.4.1.232.22.2.3.1.2.1.7
    cpqRackCommonEnclosureTempCondition: 1.3.6.1.4.1.232.22.2.3.1.2.1.8
    cpqRackCommonEnclosureTempType: 1.3.6.1.4.1.232.22.2.3.1.2.1.9
    cpqRackCommonEnclosureFanPresent: 1.3.6.1.4.1.232.22.2.3.1.3.1.8
    cpqRackCommonEnclosureFanCondition: 1.3.6.1.4.1.232.22.2.3.1.3.1.11
    cpqRackCommonEnclosureFuseLocation: 1.3.6.1.4.1.232.22.2.3.1.4.1.5
    cpqRackCommonEnclosureFusePresent: 1.3.6.1.4.1.232.22.2.3.1.4.1.6
    cpqRackCommonEnclosureFuseCondition: 1.3.6.1.4.1.232.22.2.3.1.4.1.7
    cpqRackCommonEnclosureManagerPresent: 1.3.6.1.4.1.232.22.2.3.1.6.1.10
    cpqRackCommonEnclosureManagerCondition: 1.3.6.1.4.1.232.22.2.3.1.6.1.12
    cpqRackPowerEnclosureCondition: 1.3.6.1.4.1.232.22.2.3.3.1.1.9
    cpqRackServerBladePresent: 1.3.6.1.4.1.232.22.2.4.1.1.1.12
    cpqRackServerBladeStatus: 1.3.6.1.4.1.232.22.2.4.1.1.1.21
    cpqRackServerTempSensorName: 1.3.6.1.4.1.232.22.2.4.3.1.1.4
    cpqRackServerTempSensorLocation: 1.3.6.1.4.1.232.22.2.4.3.1.1.7
    cpqRackServerTempSensorCurrent: 1.3.6.1.4.1.232.22.2.4.3.1.1.8
    cpqRackPowerSupplyCurPwrOutput: 1.3.6.1.4.1.232.22.2.5.1.1.1.10
    cpqRackPowerSupplyIntakeTemp: 1.3.6.1.4.1.232.22.2.5.1.1.1.12
    cpqRackPowerSupplyExhaustTemp: 1.3.6.1.4.1.232.22.2.5.1.1.1.13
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
  sasDriveName: cpqSasPhyDrvLocationString ?? 'SAS drive ' + index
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
  # Older servers have only these tables, or one state for all their fans.
  - kind: fan_status
    value: cpqHeThermalFanStatus
    name: "'Fan ' + index"
    unless: cpqHeThermalFanPresent == 2
    ok: [ok(2)]
    failed: [failed(4)]
    left_out: [other(1)]
    fallback: true
  - { <<: *condition, kind: fan_status, value: cpqHeThermalSystemFanStatus, name: Fans, fallback: true }
  - &older
    kind: memory_status
    value: cpqHeResMemModuleCondition
    name: "'Board ' + arc(1) + ' module ' + arc(2)"
    unless: cpqHeResMemModuleStatus == 2
    ok: [ok(2)]
    degraded: [degraded(3)]
    left_out: [other(1)]
    fallback: true
  - <<: *older
    value: cpqSiMemModuleECCStatus
    unless: cpqSiMemModuleSize == 0
    degraded: [degraded(3), degradedModuleIndexUnknown(4)]
  - <<: *condition
    kind: voltage_status
    value: cpqHePwrConvCondition
    name: "'Voltage regulator ' + arc(2)"
    unless: cpqHePwrConvPresent == 2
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
  - { <<: *condition, kind: physical_disk_status, value: cpqSasPhyDrvCondition, name: sasDriveName }
  - { kind: temperature, value: "except(cpqSasPhyDrvCurrTemperature, 0, 4294967295)", name: sasDriveName }
  - { <<: *condition, value: cpqSasHbaCondition, name: "'SAS adapter ' + index" }
  - {
      <<: *condition,
      kind: physical_disk_status,
      value: cpqIdeAtaDiskCondition,
      name: "'SATA drive ' + index",
    }
  - kind: temperature
    value: except(cpqSePCIeDiskCurrentTemperature, -1, 0)
    name: "'NVMe drive ' + index"
    limits: { high_critical: cpqSePCIeDiskThresholdTemperature }
  - { kind: temperature, value: "except(cpqDaCntlrCurrentTemp, -1, 0)", name: "'Controller ' + index" }
  - {
      kind: temperature,
      value: "except(cpqDaAccelBoardCurrentTemp, -1, 0)",
      name: "'Controller ' + index + ' cache'",
    }
  - {
      kind: temperature,
      value: "except(cpqDaAccelCapacitorCurrentTemp, -1, 0)",
      name: "'Controller ' + index + ' capacitor'",
    }
  # A cache is off for a while as its battery charges, and for good once that has failed. The server then only slows down.
  - kind: enclosure_status
    value: cpqDaAccelStatus
    name: "'Controller ' + index + ' cache module'"
    ok: [enabled(3), tmpDisabled(4)]
    degraded:
      [
        permDisabled(5),
        cacheModFlashMemNotAttached(6),
        cacheModDegradedFailsafeSpeed(7),
        cacheReadCacheNotMapped(9),
      ]
    failed: [cacheModCriticalFailure(8)]
    left_out: [other(1), invalid(2)]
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
    limits:
      high_degraded: pick(cpqRackCommonEnclosureTempType, 9, cpqRackCommonEnclosureTempThreshold)
      high_critical: "oneOf(cpqRackCommonEnclosureTempType, 5, 15) ? cpqRackCommonEnclosureTempThreshold : ''"
  - {
      <<: *condition,
      kind: temperature_status,
      value: cpqRackCommonEnclosureTempCondition,
      name: cpqRackCommonEnclosureTempLocation,
    }
  - {
      kind: temperature,
      value: "except(cpqRackPowerSupplyIntakeTemp, -1, 0)",
      name: "'PSU ' + arc(3) + ' intake'",
    }
  - {
      kind: temperature,
      value: "except(cpqRackPowerSupplyExhaustTemp, -1, 0)",
      name: "'PSU ' + arc(3) + ' exhaust'",
    }
  - kind: temperature
    value: except(cpqRackServerTempSensorCurrent, -1, -99, 0)
    name: cpqRackServerTempSensorName + ' ' + cpqRackServerTempSensorLocation
  - <<: *condition
    value: cpqRackServerBladeStatus
    name: "'Blade ' + arc(3)"
    unless: cpqRackServerBladePresent == 2
  - <<: *condition
    value: cpqRackCommonEnclosureManagerCondition
    name: "'Onboard Administrator ' + arc(3)"
    unless: cpqRackCommonEnclosureManagerPresent == 2
  - kind: alarm_status
    value: cpqRackCommonEnclosureFuseCondition
    name: "'Blown fuse ' + (cpqRackCommonEnclosureFuseLocation ?? arc(3))"
    unless: cpqRackCommonEnclosureFusePresent == 2
    ok: [ok(2)]
    failed: [failed(4)]
    left_out: [other(1)]
  - kind: enclosure_status
    value: cpqRackPowerEnclosureCondition
    name: Power redundancy
    ok: [ok(2)]
    degraded: [degraded(3)]
    left_out: [other(1)]
    transient: "true"
