vendor: Fujitsu
description: PRIMERGY servers
enterprises: [231]
objects:
  FSC-SERVERCONTROL2-MIB:
    sc2UnitModelName: 1.3.6.1.4.1.231.2.10.2.2.10.2.3.1.5
    sc2UnitSerialNumber: 1.3.6.1.4.1.231.2.10.2.2.10.2.3.1.7
    sc2tempSensorDesignation: 1.3.6.1.4.1.231.2.10.2.2.10.5.1.1.3
    sc2tempSensorStatus: 1.3.6.1.4.1.231.2.10.2.2.10.5.1.1.5
    sc2tempCurrentTemperature: 1.3.6.1.4.1.231.2.10.2.2.10.5.1.1.6
    sc2fanDesignation: 1.3.6.1.4.1.231.2.10.2.2.10.5.2.1.3
    sc2fanStatus: 1.3.6.1.4.1.231.2.10.2.2.10.5.2.1.5
    sc2fanCurrentSpeed: 1.3.6.1.4.1.231.2.10.2.2.10.5.2.1.6
    sc2PowerSupplyDesignation: 1.3.6.1.4.1.231.2.10.2.2.10.6.2.1.3
    sc2PowerSupplyStatus: 1.3.6.1.4.1.231.2.10.2.2.10.6.2.1.5
    sc2psPowerSupplyLoad: 1.3.6.1.4.1.231.2.10.2.2.10.6.2.1.6
    sc2VoltageDesignation: 1.3.6.1.4.1.231.2.10.2.2.10.6.3.1.3
    sc2VoltageStatus: 1.3.6.1.4.1.231.2.10.2.2.10.6.3.1.4
    sc2VoltageCurrentValue: 1.3.6.1.4.1.231.2.10.2.2.10.6.3.1.5
    sc2cpuDesignation: 1.3.6.1.4.1.231.2.10.2.2.10.6.4.1.3
    sc2cpuStatus: 1.3.6.1.4.1.231.2.10.2.2.10.6.4.1.4
    sc2memModuleDesignation: 1.3.6.1.4.1.231.2.10.2.2.10.6.5.1.3
    sc2memModuleStatus: 1.3.6.1.4.1.231.2.10.2.2.10.6.5.1.4
    sc2AgentStatus: 1.3.6.1.4.1.231.2.10.2.2.10.8.1
device:
  model: first(sc2UnitModelName)
  version: match(sysDescr, 'iRMC S\d')
  serial: first(sc2UnitSerialNumber)
readings:
  - kind: enclosure_status
    value: sc2AgentStatus
    name: System
    ok: [ok(1)]
    degraded: [warning(2)]
    failed: [error(3)]
    absent: [notPresent(6)]
    left_out: [unknown(5), notManageable(7)]
  - &temperature
    kind: temperature
    value: except(sc2tempCurrentTemperature, 0)
    name: sc2tempSensorDesignation
  - <<: *temperature
    kind: temperature_status
    value: sc2tempSensorStatus
    ok: [ok(3), temperature-normal(8)]
    degraded: [sensor-failed(4), temperature-warning-toohot(6), temperature-warning(9)]
    failed: [failed(5), temperature-critical-toohot(7)]
    left_out: [unknown(1), not-available(2)]
  - &fan { kind: fan_speed, value: "except(sc2fanCurrentSpeed, 0)", name: sc2fanDesignation }
  - <<: *fan
    kind: fan_status
    value: sc2fanStatus
    ok: [ok(3)]
    degraded: [prefailure-predicted(5)]
    failed: [failed(4), redundant-fan-failed(6)]
    absent: [not-present(8)]
    left_out: [unknown(1), disabled(2), not-manageable(7)]
  - &power { kind: power, value: "except(sc2psPowerSupplyLoad, 0)", name: sc2PowerSupplyDesignation }
  - <<: *power
    kind: power_supply_status
    value: sc2PowerSupplyStatus
    ok: [ok(3), power-safe-mode(11)]
    degraded: [fan-failure-predicted(9), fan-failure(10)]
    failed:
      [
        failed(4),
        ac-fail(5),
        dc-fail(6),
        critical-temperature(7),
        non-redundant-dc-fail(12),
        non-redundant-ac-fail(13),
      ]
    absent: [not-present(2)]
    left_out: [unknown(1), not-manageable(8)]
  - &voltage
    kind: voltage
    value: except(signed(sc2VoltageCurrentValue), -1) / 1000
    name: sc2VoltageDesignation
    unless: oneOf(sc2VoltageStatus, 1, 2)
  - kind: voltage_status
    value: sc2VoltageStatus
    name: sc2VoltageDesignation
    ok: [ok(3)]
    degraded: [warning(7)]
    failed: [too-low(4), too-high(5), out-of-range(6)]
    left_out: [unknown(1), not-available(2)]
  - kind: cpu_status
    value: sc2cpuStatus
    name: sc2cpuDesignation
    ok: [ok(3)]
    degraded: [missing-termination(7), prefailure-warning(8)]
    failed: [error(5), failed(6)]
    absent: [not-present(2)]
    left_out: [unknown(1), disabled(4)]
  - kind: memory_status
    value: sc2memModuleStatus
    name: sc2memModuleDesignation
    ok: [ok(3), hot-spare(8), mirror(9), raid(10)]
    degraded: [error(5), prefailure-predicted(7)]
    failed: [failed(6)]
    absent: [not-present(2)]
    left_out: [unknown(1), disabled(4), hidden(11)]
