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
    drsPowerCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.5
    drsFanCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.6
    drsTempCurrStatus: 1.3.6.1.4.1.674.10892.2.3.1.8
    drsChassisFrontPanelAmbientTemperature: 1.3.6.1.4.1.674.10892.2.3.1.10
    drsCMCAmbientTemperature: 1.3.6.1.4.1.674.10892.2.3.1.11
    drsCMCProcessorTemperature: 1.3.6.1.4.1.674.10892.2.3.1.12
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
    powerSupplyStatus: 1.3.6.1.4.1.674.10892.5.4.600.12.1.5
    powerSupplyLocationName: 1.3.6.1.4.1.674.10892.5.4.600.12.1.8
    powerSupplyCurrentInputVoltage: 1.3.6.1.4.1.674.10892.5.4.600.12.1.16
    amperageProbeReading: 1.3.6.1.4.1.674.10892.5.4.600.30.1.6
    amperageProbeType: 1.3.6.1.4.1.674.10892.5.4.600.30.1.7
    amperageProbeLocationName: 1.3.6.1.4.1.674.10892.5.4.600.30.1.8
    systemBatteryStatus: 1.3.6.1.4.1.674.10892.5.4.600.50.1.5
    systemBatteryLocationName: 1.3.6.1.4.1.674.10892.5.4.600.50.1.7
    powerUsageCumulativeWattage: 1.3.6.1.4.1.674.10892.5.4.600.60.1.7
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
    controllerName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.1.1.2
    controllerComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.1.1.38
    physicalDiskName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.2
    physicalDiskComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.24
    physicalDiskDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.4.1.55
    batteryComponentStatus: 1.3.6.1.4.1.674.10892.5.5.1.20.130.15.1.6
    batteryDisplayName: 1.3.6.1.4.1.674.10892.5.5.1.20.130.15.1.21
    virtualDiskName: 1.3.6.1.4.1.674.10892.5.5.1.20.140.1.1.2
    virtualDiskState: 1.3.6.1.4.1.674.10892.5.5.1.20.140.1.1.4
cached: [amperageProbeType]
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
