vendor: Dell
description: PowerEdge servers with iDRAC, and blade chassis with a CMC
enterprises: [674]
when: matches(sysObjectID, '\.674\.10892\.[25]') || has(globalSystemStatus)
objects:
  DELL-RAC-MIB:
    drsProductShortName: 1.3.6.1.4.1.674.10892.2.1.1.2
    drsSystemServiceTag: 1.3.6.1.4.1.674.10892.2.1.1.11
    drsFirmwareVersion: 1.3.6.1.4.1.674.10892.2.1.2.1
    drsGlobalSystemStatus: 1.3.6.1.4.1.674.10892.2.2.1
    drsIOMCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.2
    drsKVMCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.3
    drsRedCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.4
    drsPowerCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.5
    drsFanCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.6
    drsBladeCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.7
    drsTempCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.8
    drsCMCCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.9
    drsChassisFrontPanelAmbientTemperature: 1.3.6.1.4.1.674.10892.2.3.1.10
    drsCMCAmbientTemperature: 1.3.6.1.4.1.674.10892.2.3.1.11
    drsCMCProcessorTemperature: 1.3.6.1.4.1.674.10892.2.3.1.12
    drsKWhCumulative: 1.3.6.1.4.1.674.10892.2.4.1.1.6
    drsWattsReading: 1.3.6.1.4.1.674.10892.2.4.1.1.13
    drsAmpsReading: 1.3.6.1.4.1.674.10892.2.4.1.1.14
    drsPSULocation: 1.3.6.1.4.1.674.10892.2.4.2.1.3
    drsPSUMonitoringCapable: 1.3.6.1.4.1.674.10892.2.4.2.1.4
    drsPSUVoltsReading: 1.3.6.1.4.1.674.10892.2.4.2.1.5
    drsPSUAmpsReading: 1.3.6.1.4.1.674.10892.2.4.2.1.6
  IDRAC-MIB:
    racFirmwareVersion: 1.3.6.1.4.1.674.10892.5.1.1.8
    systemServiceTag: 1.3.6.1.4.1.674.10892.5.1.3.2
    systemModelName: 1.3.6.1.4.1.674.10892.5.1.3.12
    globalSystemStatus: 1.3.6.1.4.1.674.10892.5.2.1
    intrusionStatus: 1.3.6.1.4.1.674.10892.5.4.300.70.1.5
    powerUnitRedundancyStatus: 1.3.6.1.4.1.674.10892.5.4.600.10.1.5
    powerSupplyStatus: 1.3.6.1.4.1.674.10892.5.4.600.12.1.5
    powerSupplyLocationName: 1.3.6.1.4.1.674.10892.5.4.600.12.1.8
    powerSupplyCurrentInputVoltage: 1.3.6.1.4.1.674.10892.5.4.600.12.1.16
    voltageProbeStatus: 1.3.6.1.4.1.674.10892.5.4.600.20.1.5
    voltageProbeReading: 1.3.6.1.4.1.674.10892.5.4.600.20.1.6
    voltageProbeType: 1.3.6.1.4.1.674.10892.5.4.600.20.1.7
    voltageProbeLocationName: 1.3.6.1.4.1.674.10892.5.4.600.20.1.8
    amperageProbeReading: 1.3.6.1.4.1.674.10892.5.4.600.30.1.6
    amperageProbeType: 1.3.6.1.4.1.674.10892.5.4.600.30.1.7
    amperageProbeLocationName: 1.3.6.1.4.1.674.10892.5.4.600.30.1.8
    systemBatteryStatus: 1.3.6.1.4.1.674.10892.5.4.600.50.1.5
    systemBatteryLocationName: 1.3.6.1.4.1.674.10892.5.4.600.50.1.7
    powerUsageCumulativeWattage: 1.3.6.1.4.1.674.10892.5.4.600.60.1.7
    coolingUnitRedundancyStatus: 1.3.6.1.4.1.674.10892.5.4.700.10.1.5
    coolingDeviceStatus: 1.3.6.1.4.1.674.10892.5.4.700.12.1.5
    coolingDeviceReading: 1.3.6.1.4.1.674.10892.5.4.700.12.1.6
    coolingDeviceLocationName: 1.3.6.1.4.1.674.10892.5.4.700.12.1.8
    temperatureProbeStatus: 1.3.6.1.4.1.674.10892.5.4.700.20.1.5
    temperatureProbeReading: 1.3.6.1.4.1.674.10892.5.4.700.20.1.6
    temperatureProbeLocationName: 1.3.6.1.4.1.674.10892.5.4.700.20.1.8
    temperatureProbeUpperCriticalThreshold: 1.3.6.1.4.1.674.10892.5.4.700.20.1.10
    temperatureProbeUpperNonCriticalThreshold: 1.3.6.1.4.1.674.10892.5.4.700.20.1.11
    temperatureProbeLowerNonCriticalThreshold: 1.3.6.1.4.1.674.10892.5.4.700.20.1.12
    temperatureProbeLowerCriticalThreshold: 1.3.6.1.4.1.674.10892.5.4.700.20.1.13
    processorDeviceStatus: 1.3.6.1.4.1.674.10892.5.4.1100.30.1.5
    memoryDeviceStatus: 1.3.6.1.4.1.674.10892.5.4.1100.50.1.5
    memoryDeviceLocationName: 1.3.6.1.4.1.674.10892.5.4.1100.50.1.8
    networkDeviceStatus: 1.3.6.1.4.1.674.10892.5.4.1100.90.1.3
    networkDeviceProductName: 1.3.6.1.4.1.674.10892.5.4.1100.90.1.6
    networkDeviceFQDD: 1.3.6.1.4.1.674.10892.5.4.1100.90.1.30
    controllerName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.1.1.2
    controllerComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.1.1.38
    enclosureName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.3.1.2
    enclosureComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.3.1.24
    enclosureDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.3.1.48
    physicalDiskName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.2
    physicalDiskComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.24
    physicalDiskDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.55
    enclosureFanComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.7.1.15
    enclosureFanDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.7.1.21
    enclosurePowerSupplyComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.9.1.9
    enclosurePowerSupplyDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.9.1.16
    enclosureTemperatureProbeCurValue: 1.3.6.1.4.1.674.10892.5.5.1.20.130.11.1.11
    enclosureTemperatureProbeComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.11.1.13
    enclosureTemperatureProbeDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.11.1.16
    enclosureManagementModuleComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.13.1.11
    enclosureManagementModuleDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.13.1.16
    batteryComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.15.1.6
    batteryDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.15.1.21
    virtualDiskName: 1.3.6.1.4.1.674.10892.5.5.1.20.140.1.1.2
    virtualDiskState: 1.3.6.1.4.1.674.10892.5.5.1.20.140.1.1.4
cached: [amperageProbeType, voltageProbeType]
let:
  supplyName: replace(powerSupplyLocationName, ' Status$', '')
  baySupplyName: drsPSULocation ?? 'PS-' + arc(2)
device:
  model:
    - systemModelName
    - drsProductShortName
  version:
    - racFirmwareVersion
    - drsFirmwareVersion
  serial:
    - systemServiceTag
    - drsSystemServiceTag
readings:
  - &state
    kind: enclosure_status
    value: globalSystemStatus ?? drsGlobalSystemStatus
    name: System
    ok: [ok(3)]
    degraded: [nonCritical(4)]
    failed: [critical(5), nonRecoverable(6)]
    left_out: [other(1), unknown(2)]
  - { <<: *state, kind: power_supply_status, value: powerSupplyStatus, name: supplyName }
  - { <<: *state, kind: cpu_status, value: processorDeviceStatus, name: "'CPU ' + arc(2)" }
  - { <<: *state, kind: memory_status, value: memoryDeviceStatus, name: memoryDeviceLocationName }
  - { <<: *state, kind: battery_status, value: systemBatteryStatus, name: systemBatteryLocationName }
  - { <<: *state, kind: battery_status, value: batteryComponentStatus, name: batteryDisplayName }
  - { <<: *state, kind: enclosure_status, value: controllerComponentStatus, name: controllerName }
  - <<: *state
    kind: physical_disk_status
    value: physicalDiskComponentStatus
    name: physicalDiskDisplayName ?? physicalDiskName
  - { <<: *state, kind: fan_status, value: drsFanCurrStatus, name: Fans }
  - { <<: *state, kind: power_supply_status, value: drsPowerCurrStatus, name: Power supplies }
  - { <<: *state, kind: temperature_status, value: drsTempCurrStatus, name: Chassis }
  - kind: logical_disk_status
    value: virtualDiskState
    name: virtualDiskName
    ok: [online(2)]
    degraded: [degraded(4)]
    failed: [failed(3)]
    left_out: [unknown(1)]
  - &state2
    kind: fan_status
    value: coolingDeviceStatus
    name: coolingDeviceLocationName
    ok: [ok(3)]
    degraded: [nonCriticalUpper(4), nonCriticalLower(7)]
    failed: [criticalUpper(5), nonRecoverableUpper(6), criticalLower(8), nonRecoverableLower(9), failed(10)]
    left_out: [other(1), unknown(2)]
  - <<: *state2
    kind: temperature_status
    value: temperatureProbeStatus
    name: temperatureProbeLocationName
  # A supply's own state speaks for the probes of its input and of its "power good" signal.
  - <<: *state2
    kind: voltage_status
    value: voltageProbeStatus
    name: voltageProbeLocationName
    unless: matches(voltageProbeLocationName, '\bPS ?\d')
  - {
      kind: voltage,
      value: voltageProbeReading / 1000,
      name: voltageProbeLocationName,
      unless: "oneOf(voltageProbeType, 16, 17)",
    }
  - { kind: fan_speed, value: coolingDeviceReading, name: coolingDeviceLocationName }
  - kind: temperature
    value: temperatureProbeReading / 10
    name: temperatureProbeLocationName
    limits:
      low_critical: temperatureProbeLowerCriticalThreshold / 10
      low_degraded: temperatureProbeLowerNonCriticalThreshold / 10
      high_degraded: temperatureProbeUpperNonCriticalThreshold / 10
      high_critical: temperatureProbeUpperCriticalThreshold / 10
  - { kind: voltage, value: powerSupplyCurrentInputVoltage, name: supplyName }
  # Probes of the types 23 and 25 give tenths of amperes, and those of 24 and 26 give watts.
  - kind: current
    value: amperageProbeReading / 10
    name: amperageProbeLocationName
    when: oneOf(amperageProbeType, 23, 25)
  - kind: power
    value: amperageProbeReading
    name: amperageProbeLocationName
    when: oneOf(amperageProbeType, 24, 26)
  - { kind: energy, value: powerUsageCumulativeWattage * 3600, name: System }
  - { kind: temperature, value: drsChassisFrontPanelAmbientTemperature, name: Front panel }
  - { kind: temperature, value: drsCMCAmbientTemperature, name: CMC ambient }
  - { kind: temperature, value: drsCMCProcessorTemperature, name: CMC processor }
  - { kind: power, value: drsWattsReading, name: "'Chassis ' + index" }
  - { kind: current, value: drsAmpsReading, name: "'Chassis ' + index" }
  - &voltage
    kind: voltage
    value: drsPSUVoltsReading
    name: baySupplyName
    unless: drsPSUMonitoringCapable != 3
  - { <<: *voltage, kind: current, value: drsPSUAmpsReading }
  - { kind: energy, value: drsKWhCumulative * 3600000, name: "'Chassis ' + index" }
  - { <<: *state, kind: alarm_status, value: intrusionStatus, name: Chassis intrusion }
  - {
      <<: *state,
      kind: network_status,
      value: networkDeviceStatus,
      name: networkDeviceFQDD ?? networkDeviceProductName,
    }
  - &redundancy
    kind: enclosure_status
    value: powerUnitRedundancyStatus
    name: Power redundancy
    ok: [full(3)]
    degraded: [degraded(4), lost(5)]
    left_out: [other(1), unknown(2), notRedundant(6), redundancyOffline(7)]
    transient: "true"
  - { <<: *redundancy, value: coolingUnitRedundancyStatus, name: Fan redundancy }

  # Backplanes and disk shelves.
  - { <<: *state, value: enclosureComponentStatus, name: enclosureDisplayName ?? enclosureName }
  - {
      <<: *state,
      value: enclosureManagementModuleComponentStatus,
      name: enclosureManagementModuleDisplayName,
    }
  - { <<: *state, kind: fan_status, value: enclosureFanComponentStatus, name: enclosureFanDisplayName }
  - <<: *state
    kind: power_supply_status
    value: enclosurePowerSupplyComponentStatus
    name: enclosurePowerSupplyDisplayName
  - <<: *state
    kind: temperature_status
    value: enclosureTemperatureProbeComponentStatus
    name: enclosureTemperatureProbeDisplayName
  - kind: temperature
    value: except(enclosureTemperatureProbeCurValue, 0)
    name: enclosureTemperatureProbeDisplayName

  # A CMC has one state for all parts of a sort. An id with a dot keeps it from standing for the whole chassis.
  - { <<: *state, value: drsIOMCurrStatus, id: "'drsIOMCurrStatus.0'", name: I/O modules }
  - { <<: *state, value: drsBladeCurrStatus, id: "'drsBladeCurrStatus.0'", name: Blades }
  - { <<: *state, value: drsCMCCurrStatus, id: "'drsCMCCurrStatus.0'", name: Management controllers }
  - { <<: *state, value: drsKVMCurrStatus, id: "'drsKVMCurrStatus.0'", name: KVM module }
  - <<: *state
    value: drsRedCurrStatus
    name: Redundancy
    degraded: [nonCritical(4), critical(5), nonRecoverable(6)]
    failed: []
