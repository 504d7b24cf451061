vendor: Dell
description: Servers that run OpenManage Server Administrator
enterprises: [674]
when: has(first(systemStateGlobalSystemStatus))
objects:
  MIB-Dell-10892:
    systemStateGlobalSystemStatus: 1.3.6.1.4.1.674.10892.1.200.10.1.2
    chassisModelName: 1.3.6.1.4.1.674.10892.1.300.10.1.9
    chassisServiceTagName: 1.3.6.1.4.1.674.10892.1.300.10.1.11
    intrusionStatus: 1.3.6.1.4.1.674.10892.1.300.70.1.5
    powerUnitRedundancyStatus: 1.3.6.1.4.1.674.10892.1.600.10.1.5
    powerSupplyStatus: 1.3.6.1.4.1.674.10892.1.600.12.1.5
    powerSupplyLocationName: 1.3.6.1.4.1.674.10892.1.600.12.1.8
    voltageProbeStatus: 1.3.6.1.4.1.674.10892.1.600.20.1.5
    voltageProbeReading: 1.3.6.1.4.1.674.10892.1.600.20.1.6
    voltageProbeType: 1.3.6.1.4.1.674.10892.1.600.20.1.7
    voltageProbeLocationName: 1.3.6.1.4.1.674.10892.1.600.20.1.8
    amperageProbeReading: 1.3.6.1.4.1.674.10892.1.600.30.1.6
    amperageProbeType: 1.3.6.1.4.1.674.10892.1.600.30.1.7
    amperageProbeLocationName: 1.3.6.1.4.1.674.10892.1.600.30.1.8
    batteryStatus: 1.3.6.1.4.1.674.10892.1.600.50.1.5
    batteryLocationName: 1.3.6.1.4.1.674.10892.1.600.50.1.7
    powerUsageCumulativeWattage: 1.3.6.1.4.1.674.10892.1.600.60.1.7
    coolingUnitRedundancyStatus: 1.3.6.1.4.1.674.10892.1.700.10.1.5
    coolingDeviceStatus: 1.3.6.1.4.1.674.10892.1.700.12.1.5
    coolingDeviceReading: 1.3.6.1.4.1.674.10892.1.700.12.1.6
    coolingDeviceLocationName: 1.3.6.1.4.1.674.10892.1.700.12.1.8
    temperatureProbeStatus: 1.3.6.1.4.1.674.10892.1.700.20.1.5
    temperatureProbeReading: 1.3.6.1.4.1.674.10892.1.700.20.1.6
    temperatureProbeLocationName: 1.3.6.1.4.1.674.10892.1.700.20.1.8
    temperatureProbeUpperCriticalThreshold: 1.3.6.1.4.1.674.10892.1.700.20.1.10
    temperatureProbeUpperNonCriticalThreshold: 1.3.6.1.4.1.674.10892.1.700.20.1.11
    temperatureProbeLowerNonCriticalThreshold: 1.3.6.1.4.1.674.10892.1.700.20.1.12
    temperatureProbeLowerCriticalThreshold: 1.3.6.1.4.1.674.10892.1.700.20.1.13
    processorDeviceStatus: 1.3.6.1.4.1.674.10892.1.1100.30.1.5
    memoryDeviceStatus: 1.3.6.1.4.1.674.10892.1.1100.50.1.5
    memoryDeviceLocationName: 1.3.6.1.4.1.674.10892.1.1100.50.1.8
    sdCardDeviceStatus: 1.3.6.1.4.1.674.10892.1.1100.112.1.3
    sdCardDeviceLocationName: 1.3.6.1.4.1.674.10892.1.1100.112.1.7
  StorageManagement-MIB:
    controllerName: 1.3.6.1.4.1.674.10893.1.20.130.1.1.2
    controllerComponentStatus: 1.3.6.1.4.1.674.10893.1.20.130.1.1.38
    enclosureName: 1.3.6.1.4.1.674.10893.1.20.130.3.1.2
    enclosureComponentStatus: 1.3.6.1.4.1.674.10893.1.20.130.3.1.24
    arrayDiskName: 1.3.6.1.4.1.674.10893.1.20.130.4.1.2
    arrayDiskComponentStatus: 1.3.6.1.4.1.674.10893.1.20.130.4.1.24
    fanName: 1.3.6.1.4.1.674.10893.1.20.130.7.1.2
    fanComponentStatus: 1.3.6.1.4.1.674.10893.1.20.130.7.1.15
    powerSupplyName: 1.3.6.1.4.1.674.10893.1.20.130.9.1.2
    powerSupplyComponentStatus: 1.3.6.1.4.1.674.10893.1.20.130.9.1.9
    temperatureProbeName: 1.3.6.1.4.1.674.10893.1.20.130.11.1.2
    temperatureProbeCurValue: 1.3.6.1.4.1.674.10893.1.20.130.11.1.11
    temperatureProbeComponentStatus: 1.3.6.1.4.1.674.10893.1.20.130.11.1.13
    enclosureManagementModuleName: 1.3.6.1.4.1.674.10893.1.20.130.13.1.2
    enclosureManagementModuleComponentStatus: 1.3.6.1.4.1.674.10893.1.20.130.13.1.11
    batteryState: 1.3.6.1.4.1.674.10893.1.20.130.15.1.4
    virtualDiskName: 1.3.6.1.4.1.674.10893.1.20.140.1.1.2
    virtualDiskComponentStatus: 1.3.6.1.4.1.674.10893.1.20.140.1.1.20
cached: [amperageProbeType, voltageProbeType]
device:
  model: first(chassisModelName)
  serial: first(chassisServiceTagName)
readings:
  - &state
    kind: enclosure_status
    value: systemStateGlobalSystemStatus
    name: System
    ok: [ok(3)]
    degraded: [nonCritical(4)]
    failed: [critical(5), nonRecoverable(6)]
    absent: [absent(7)]
    left_out: [other(1), unknown(2)]
  - <<: *state
    kind: power_supply_status
    value: powerSupplyStatus
    name: replace(powerSupplyLocationName, ' Status$', '')
  - { <<: *state, kind: memory_status, value: memoryDeviceStatus, name: memoryDeviceLocationName }
  - { <<: *state, kind: physical_disk_status, value: arrayDiskComponentStatus, name: arrayDiskName }
  - { <<: *state, kind: logical_disk_status, value: virtualDiskComponentStatus, name: virtualDiskName }
  - &probe
    kind: fan_status
    value: coolingDeviceStatus
    name: coolingDeviceLocationName
    ok: [ok(3)]
    degraded: [nonCriticalUpper(4), nonCriticalLower(7)]
    failed: [criticalUpper(5), nonRecoverableUpper(6), criticalLower(8), nonRecoverableLower(9), failed(10)]
    left_out: [other(1), unknown(2)]
  - { kind: fan_speed, value: coolingDeviceReading, name: coolingDeviceLocationName }
  - kind: temperature
    value: temperatureProbeReading / 10
    name: temperatureProbeLocationName
    limits:
      low_critical: temperatureProbeLowerCriticalThreshold / 10
      low_degraded: temperatureProbeLowerNonCriticalThreshold / 10
      high_degraded: temperatureProbeUpperNonCriticalThreshold / 10
      high_critical: temperatureProbeUpperCriticalThreshold / 10
  - {
      <<: *probe,
      kind: temperature_status,
      value: temperatureProbeStatus,
      name: temperatureProbeLocationName,
    }
  # A supply's own state speaks for the probes of its input and of its "power good" signal.
  - <<: *probe
    kind: voltage_status
    value: voltageProbeStatus
    name: voltageProbeLocationName
    unless: matches(voltageProbeLocationName, '\bPS ?\d')
  - {
      kind: voltage,
      value: voltageProbeReading / 1000,
      name: voltageProbeLocationName,
      unless: "oneOf(voltageProbeType, 16, 17)",
      partial: true,
    }
  # Probes of the types 23 and 25 give tenths of amperes, and those of 24 and 26 give watts.
  - &amperage
    kind: current
    value: amperageProbeReading / 10
    name: amperageProbeLocationName
    when: oneOf(amperageProbeType, 23, 25)
  - { <<: *amperage, kind: power, value: amperageProbeReading, when: "oneOf(amperageProbeType, 24, 26)" }
  - { kind: energy, value: powerUsageCumulativeWattage * 3600, name: System }
  - { <<: *state, kind: cpu_status, value: processorDeviceStatus, name: "'CPU ' + arc(2)" }
  - { <<: *state, kind: battery_status, value: batteryStatus, name: batteryLocationName }
  - { <<: *state, kind: alarm_status, value: intrusionStatus, name: Chassis intrusion }
  - { <<: *state, kind: physical_disk_status, value: sdCardDeviceStatus, name: sdCardDeviceLocationName }
  - &redundancy
    kind: enclosure_status
    value: powerUnitRedundancyStatus
    name: Power redundancy
    ok: [full(3)]
    degraded: [degraded(4), lost(5)]
    left_out: [other(1), unknown(2), notRedundant(6), redundancyOffline(7)]
    transient: "true"
  - { <<: *redundancy, value: coolingUnitRedundancyStatus, name: Fan redundancy }

  # Controllers, backplanes and disk shelves. A controller is nonCritical for as little as an old driver.
  - &storage
    kind: enclosure_status
    value: controllerComponentStatus
    name: controllerName
    ok: [ok(3), nonCritical(4)]
    failed: [critical(5), nonRecoverable(6)]
    left_out: [other(1), unknown(2)]
  - &shelf {
      <<: *storage,
      value: enclosureComponentStatus,
      name: enclosureName,
      ok: [ok(3)],
      degraded: [nonCritical(4)],
    }
  - { <<: *shelf, value: enclosureManagementModuleComponentStatus, name: enclosureManagementModuleName }
  - { <<: *shelf, kind: fan_status, value: fanComponentStatus, name: fanName }
  - { <<: *shelf, kind: power_supply_status, value: powerSupplyComponentStatus, name: powerSupplyName }
  - {
      <<: *shelf,
      kind: temperature_status,
      value: temperatureProbeComponentStatus,
      name: temperatureProbeName,
    }
  - {
      kind: temperature,
      value: "except(temperatureProbeCurValue, 0)",
      name: temperatureProbeName,
      partial: true,
    }
  # A battery's component status warns during each routine learn cycle.
  - kind: battery_status
    value: batteryState
    name: "'RAID battery ' + index"
    ok: [ready(1), reconditioning(7), charging(12), learning(36)]
    degraded: [degraded(6), high(9), low(10)]
    failed: [failed(2)]
    absent: [missing(21)]
