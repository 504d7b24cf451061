vendor: Extreme Networks
description: ExtremeXOS switches
enterprises: [1916]
# ExtremeXOS gives light levels in ENTITY-SENSOR-MIB with a wrong scale.
without: [optical_receive, optical_transmit]
objects:
  ENTITY-MIB:
    entAliasMappingIdentifier: 1.3.6.1.2.1.47.1.3.2.1.2
  EXTREME-SYSTEM-MIB:
    extremeOverTemperatureAlarm: 1.3.6.1.4.1.1916.1.1.1.7
    extremeCurrentTemperature: 1.3.6.1.4.1.1916.1.1.1.8
    extremeFanOperational: 1.3.6.1.4.1.1916.1.1.1.9.1.2
    extremeFanSpeed: 1.3.6.1.4.1.1916.1.1.1.9.1.4
    extremePrimaryPowerOperational: 1.3.6.1.4.1.1916.1.1.1.10
    extremeRedundantPowerStatus: 1.3.6.1.4.1.1916.1.1.1.11
    extremeSystemID: 1.3.6.1.4.1.1916.1.1.1.16
    extremePowerSupplyStatus: 1.3.6.1.4.1.1916.1.1.1.27.1.2
    extremeCpuAggregateUtilization: 1.3.6.1.4.1.1916.1.1.1.28
    extremeSystemPowerUsageValue: 1.3.6.1.4.1.1916.1.1.1.40.1
    extremeSystemPowerUsageUnitMultiplier: 1.3.6.1.4.1.1916.1.1.1.40.2
    extremeSlotName: 1.3.6.1.4.1.1916.1.1.2.2.1.2
    extremeSlotModuleState: 1.3.6.1.4.1.1916.1.1.2.2.1.5
  EXTREME-SOFTWARE-MONITOR-MIB:
    extremeCpuMonitorTotalUtilization: 1.3.6.1.4.1.1916.1.32.1.2
    extremeMemoryMonitorSystemTotal: 1.3.6.1.4.1.1916.1.32.2.2.1.2
    extremeMemoryMonitorSystemFree: 1.3.6.1.4.1.1916.1.32.2.2.1.3
cached: [entAliasMappingIdentifier]
let:
  # The sensors of all transceivers have the same names, so the port's is put first.
  port: ifName[match(entAliasMappingIdentifier[entPhysicalContainedIn[index] + '.0'], '\d+$')]
device:
  model: match(sysDescr, '^Extreme\w+ (?:Networks Switch Engine )?\((.+)\) version')
  version: match(sysDescr, '^Extreme.* version (\S+)')
  serial: match(extremeSystemID, '\S+$')
readings:
  - { kind: cpu, value: extremeCpuMonitorTotalUtilization / 100 }
  - kind: memory
    total: extremeMemoryMonitorSystemTotal * 1024
    free: extremeMemoryMonitorSystemFree * 1024
    name: "'Slot ' + index"
  - { kind: temperature, value: "except(extremeCurrentTemperature, 0)", name: Chassis, partial: true }
  - kind: temperature_status
    value: extremeOverTemperatureAlarm
    name: Chassis
    ok: [false(2)]
    failed: [true(1)]
  - { kind: fan_speed, value: extremeFanSpeed, when: extremeFanSpeed >= 0 }
  - { kind: fan_status, value: extremeFanOperational, ok: [true(1)], failed: [false(2)] }
  - kind: power_supply_status
    value: extremePowerSupplyStatus
    ok: [presentOK(2)]
    failed: [presentNotOK(3), presentPowerOff(4)]
    absent: [notPresent(1)]
  - kind: power
    value: except(extremeSystemPowerUsageValue, 0) * 10 ** (extremeSystemPowerUsageUnitMultiplier ?? -3)
    name: System
    partial: true
  - &optic
    kind: temperature
    value: entityValue
    rows: entPhySensorValue
    when: entPhySensorType == 8 && has(port)
    unless: entityUnavailable
    name: port + ' ' + entityName
    id: entityId
    interface: port
    partial: true
  - { <<: *optic, kind: voltage, when: entPhySensorType == 4 && has(port) }
  - { <<: *optic, kind: current, when: entPhySensorType == 5 && has(port) }
  - kind: enclosure_status
    value: extremeSlotModuleState
    name: extremeSlotName ?? 'Slot ' + index
    ok: [operational(5)]
    degraded: [mismatch(3)]
    failed: [failed(4), invalid(100)]
    absent: [notPresent(1)]
    left_out:
      [
        testing(2),
        powerdown(6),
        unknown(7),
        present(8),
        poweron(9),
        post(10),
        downloading(11),
        booting(12),
        offline(13),
        initializing(14),
      ]
  # ExtremeWare has only these.
  - { kind: cpu, value: extremeCpuAggregateUtilization / 100, fallback: true }
  - &older
    kind: power_supply_status
    value: extremePrimaryPowerOperational
    name: Primary supply
    ok: [true(1)]
    failed: [false(2)]
    fallback: true
    partial: true
  - <<: *older
    value: extremeRedundantPowerStatus
    name: Redundant supply
    ok: [presentOK(2)]
    failed: [presentNotOK(3)]
    absent: [notPresent(1)]
