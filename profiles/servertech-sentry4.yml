vendor: Server Technology
description: Sentry 4 PDUs
enterprises: [1718]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.1718\.4') || has(st4UnitStatus)
objects:
  Sentry4-MIB:
    st4SystemProductName: 1.3.6.1.4.1.1718.4.1.1.1.1
    st4SystemFirmwareVersion: 1.3.6.1.4.1.1718.4.1.1.1.3
    st4UnitName: 1.3.6.1.4.1.1718.4.1.2.2.1.3
    st4UnitProductSN: 1.3.6.1.4.1.1718.4.1.2.2.1.4
    st4UnitModel: 1.3.6.1.4.1.1718.4.1.2.2.1.5
    st4UnitStatus: 1.3.6.1.4.1.1718.4.1.2.3.1.1
    st4InputCordName: 1.3.6.1.4.1.1718.4.1.3.2.1.3
    st4InputCordStatus: 1.3.6.1.4.1.1718.4.1.3.3.1.2
    st4InputCordActivePower: 1.3.6.1.4.1.1718.4.1.3.3.1.3
    st4InputCordPowerUtilized: 1.3.6.1.4.1.1718.4.1.3.3.1.7
    st4InputCordEnergy: 1.3.6.1.4.1.1718.4.1.3.3.1.10
    st4InputCordFrequency: 1.3.6.1.4.1.1718.4.1.3.3.1.11
    st4LineLabel: 1.3.6.1.4.1.1718.4.1.4.2.1.4
    st4LineCurrent: 1.3.6.1.4.1.1718.4.1.4.3.1.3
    st4LineCurrentStatus: 1.3.6.1.4.1.1718.4.1.4.3.1.4
    st4PhaseLabel: 1.3.6.1.4.1.1718.4.1.5.2.1.4
    st4PhaseVoltage: 1.3.6.1.4.1.1718.4.1.5.3.1.3
    st4PhaseVoltageStatus: 1.3.6.1.4.1.1718.4.1.5.3.1.4
    st4PhaseCurrent: 1.3.6.1.4.1.1718.4.1.5.3.1.6
    st4PhaseActivePower: 1.3.6.1.4.1.1718.4.1.5.3.1.8
    st4OcpLabel: 1.3.6.1.4.1.1718.4.1.6.2.1.4
    st4OcpStatus: 1.3.6.1.4.1.1718.4.1.6.3.1.1
    st4BranchLabel: 1.3.6.1.4.1.1718.4.1.7.2.1.4
    st4BranchCurrent: 1.3.6.1.4.1.1718.4.1.7.3.1.3
    st4BranchCurrentStatus: 1.3.6.1.4.1.1718.4.1.7.3.1.4
    st4OutletName: 1.3.6.1.4.1.1718.4.1.8.2.1.3
    st4OutletCurrent: 1.3.6.1.4.1.1718.4.1.8.3.1.3
    st4OutletActivePower: 1.3.6.1.4.1.1718.4.1.8.3.1.7
    st4OutletEnergy: 1.3.6.1.4.1.1718.4.1.8.3.1.14
    st4TempSensorScale: 1.3.6.1.4.1.1718.4.1.9.1.10
    st4TempSensorName: 1.3.6.1.4.1.1718.4.1.9.2.1.3
    st4TempSensorValue: 1.3.6.1.4.1.1718.4.1.9.3.1.1
    st4TempSensorStatus: 1.3.6.1.4.1.1718.4.1.9.3.1.2
    st4TempSensorHighWarning: 1.3.6.1.4.1.1718.4.1.9.4.1.4
    st4TempSensorHighAlarm: 1.3.6.1.4.1.1718.4.1.9.4.1.5
    st4HumidSensorName: 1.3.6.1.4.1.1718.4.1.10.2.1.3
    st4HumidSensorValue: 1.3.6.1.4.1.1718.4.1.10.3.1.1
    st4HumidSensorStatus: 1.3.6.1.4.1.1718.4.1.10.3.1.2
    st4WaterSensorName: 1.3.6.1.4.1.1718.4.1.11.2.1.3
    st4WaterSensorStatus: 1.3.6.1.4.1.1718.4.1.11.3.1.1
    st4CcSensorName: 1.3.6.1.4.1.1718.4.1.12.2.1.3
    st4CcSensorStatus: 1.3.6.1.4.1.1718.4.1.12.3.1.1
    st4FanSensorName: 1.3.6.1.4.1.1718.4.1.14.2.1.3
    st4FanSensorValue: 1.3.6.1.4.1.1718.4.1.14.3.1.1
    st4FanSensorStatus: 1.3.6.1.4.1.1718.4.1.14.3.1.2
cached: [st4TempSensorScale]
let:
  inFahrenheit: st4TempSensorScale == 1 ?? false
  degrees: except(st4TempSensorValue, -410) / 10
  cord: st4InputCordName ?? 'Cord ' + index
  phase: "'Phase ' + (st4PhaseLabel ?? index)"
  line: "'Line ' + (st4LineLabel ?? index)"
  branch: "'Branch ' + (st4BranchLabel ?? index)"
  # The warnings of voltage and humidity are close to what is normal.
  range(state): "oneOf(state, 14, 17, 18) ? 'degraded' : oneOf(state, 0, 15, 16) ? 'ok' : 'left_out'"
device:
  model: [first(st4UnitModel), st4SystemProductName]
  version: replace(st4SystemFirmwareVersion, '^Version ', '')
  serial: first(st4UnitProductSN)
readings:
  - &state
    kind: enclosure_status
    value: st4UnitStatus
    name: st4UnitName
    ok: [normal(0)]
    degraded:
      [
        readError(9),
        lowWarning(15),
        highWarning(16),
        underLimit(19),
        overLimit(20),
        nvmFail(21),
        profileError(22),
        conflict(23),
      ]
    failed:
      [
        lost(8),
        noComm(10),
        pwrError(11),
        breakerTripped(12),
        fuseBlown(13),
        lowAlarm(14),
        highAlarm(17),
        alarm(18),
      ]
    absent: [purged(2), notFound(7)]
    left_out: [disabled(1), reading(5), settle(6)]
  - { <<: *state, kind: power_supply_status, value: st4InputCordStatus, name: cord }
  - <<: *state
    kind: power_supply_status
    value: st4OcpStatus
    name: "'Breaker ' + (st4OcpLabel ?? index)"
  - { kind: power, value: "except(st4InputCordActivePower, -1)", name: cord }
  - { kind: energy, value: "except(st4InputCordEnergy, -1) * 360000", name: cord }
  - { kind: frequency, value: "except(st4InputCordFrequency, -1) / 10", name: cord }
  - { kind: load, value: "except(st4InputCordPowerUtilized, -1) / 1000", name: cord }
  - { kind: current, value: "except(st4LineCurrent, -1) / 100", name: line }
  - { kind: voltage, value: "except(st4PhaseVoltage, -1) / 10", name: phase }
  - { kind: current, value: "except(st4PhaseCurrent, -1) / 100", name: phase }
  - { kind: power, value: "except(st4PhaseActivePower, -1)", name: phase }
  - kind: current
    value: except(st4BranchCurrent, -1) / 100
    name: branch
  - { kind: current, value: "except(st4OutletCurrent, -1) / 100", name: st4OutletName }
  - { kind: power, value: "except(st4OutletActivePower, -1)", name: st4OutletName }
  - { kind: energy, value: "except(st4OutletEnergy, -1) * 3600", name: st4OutletName }
  - kind: temperature
    value: "inFahrenheit ? fromFahrenheit(degrees) : degrees"
    name: st4TempSensorName
    unless: oneOf(st4TempSensorStatus, 7, 8, 9, 10)
    limits:
      high_degraded: "inFahrenheit ? fromFahrenheit(st4TempSensorHighWarning) : st4TempSensorHighWarning"
      high_critical: "inFahrenheit ? fromFahrenheit(st4TempSensorHighAlarm) : st4TempSensorHighAlarm"
  - { kind: humidity, value: "except(st4HumidSensorValue, -1) / 100", name: st4HumidSensorName }
  - { kind: fan_speed, value: "except(st4FanSensorValue, -1)", name: st4FanSensorName }
  # These repeat a fault of their cord or breaker, which is then left out.
  - &level
    kind: load_status
    value: st4LineCurrentStatus
    name: line
    ok: [normal(0), lowAlarm(14), lowWarning(15), underLimit(19)]
    degraded: [highWarning(16)]
    failed: [highAlarm(17), alarm(18), overLimit(20)]
    absent: [purged(2), notFound(7)]
    left_out:
      [
        disabled(1),
        reading(5),
        settle(6),
        lost(8),
        readError(9),
        noComm(10),
        pwrError(11),
        breakerTripped(12),
        fuseBlown(13),
        nvmFail(21),
        profileError(22),
        conflict(23),
      ]
  - { <<: *level, value: st4BranchCurrentStatus, name: branch }
  - { <<: *level, kind: temperature_status, value: st4TempSensorStatus, name: st4TempSensorName }
  - { <<: *level, kind: alarm_status, value: st4WaterSensorStatus, name: "'Water at ' + st4WaterSensorName" }
  - { <<: *state, kind: fan_status, value: st4FanSensorStatus, name: st4FanSensorName }
  - {
      kind: voltage_status,
      value: range(st4PhaseVoltageStatus),
      name: phase,
      disabled: "st4InputCordStatus[arcs(1, 2)] != 0",
    }
  - { kind: alarm_status, value: range(st4HumidSensorStatus), name: "'Humidity at ' + st4HumidSensorName" }
  - { kind: alarm_status, value: range(st4CcSensorStatus), name: st4CcSensorName }
  - {
      kind: sensor_status,
      value: "!oneOf(st4TempSensorStatus, 8, 9, 10)",
      name: st4TempSensorName,
      unless: "oneOf(st4TempSensorStatus, 1, 2, 7)",
    }
