vendor: APC
description: Easy PDUs and NetShelter Advanced PDUs
enterprises: [318]
when: matches(sysObjectID, '\.318\.1\.(1\.3[02]|3\.4\.9)') || matches(sysDescr, '^EPDU')
objects:
  PowerNet-MIB:
    ePDUDeviceStatusVersion: 1.3.6.1.4.1.318.1.1.30.2.1.1.3
    ePDUDeviceStatusSerialNumber: 1.3.6.1.4.1.318.1.1.30.2.1.1.5
    ePDUPhaseStatusVoltage: 1.3.6.1.4.1.318.1.1.30.4.2.1.4
    ePDUPhaseStatusCurrent: 1.3.6.1.4.1.318.1.1.30.4.2.1.5
    ePDUPhaseStatusActivePower: 1.3.6.1.4.1.318.1.1.30.4.2.1.6
    ePDUSensorStatusTemperature: 1.3.6.1.4.1.318.1.1.30.8.2.1.3
    ePDUSensorStatusHumidity: 1.3.6.1.4.1.318.1.1.30.8.2.1.4
    pduNamePlatePartNumber: 1.3.6.1.4.1.318.1.1.32.1.2.1.11
    pduNamePlateSerialNumber: 1.3.6.1.4.1.318.1.1.32.1.2.1.12
    pduNamePlateFirmwareVersion: 1.3.6.1.4.1.318.1.1.32.1.2.1.14
    pduUnitStatusActivePower: 1.3.6.1.4.1.318.1.1.32.2.4.1.4
    pduUnitStatusEnergy: 1.3.6.1.4.1.318.1.1.32.2.4.1.9
    pduInputPhaseStatusCurrentState: 1.3.6.1.4.1.318.1.1.32.3.4.1.3
    pduInputPhaseStatusCurrent: 1.3.6.1.4.1.318.1.1.32.3.4.1.5
    pduInputPhaseStatusVoltage: 1.3.6.1.4.1.318.1.1.32.3.4.1.6
    pduCircuitBreakerStatusLoadState: 1.3.6.1.4.1.318.1.1.32.4.4.1.4
    pduCircuitBreakerStatusCurrent: 1.3.6.1.4.1.318.1.1.32.4.4.1.5
    pduOutletMeteredStatusName: 1.3.6.1.4.1.318.1.1.32.5.9.1.3
    pduOutletMeteredStatusLoadState: 1.3.6.1.4.1.318.1.1.32.5.9.1.4
    pduOutletMeteredStatusCurrent: 1.3.6.1.4.1.318.1.1.32.5.9.1.5
    pduOutletMeteredStatusActivePower: 1.3.6.1.4.1.318.1.1.32.5.9.1.6
    pduExternalSensorNamePlateType: 1.3.6.1.4.1.318.1.1.32.6.2.1.6
    pduExternalSensorNamePlateUnits: 1.3.6.1.4.1.318.1.1.32.6.2.1.7
    pduExternalSensorStatusName: 1.3.6.1.4.1.318.1.1.32.6.4.1.2
    pduExternalSensorStatusCommStatus: 1.3.6.1.4.1.318.1.1.32.6.4.1.3
    pduExternalSensorStatusState: 1.3.6.1.4.1.318.1.1.32.6.4.1.4
    pduExternalSensorStatusValue: 1.3.6.1.4.1.318.1.1.32.6.4.1.5
let:
  phase: "'PDU ' + arc(1) + ' L' + arc(2)"
  breaker: "'PDU ' + arc(1) + ' breaker ' + arc(2)"
device:
  model:
    - first(pduNamePlatePartNumber)
    - match(sysDescr, '^EPDU\w+')
  version:
    - first(pduNamePlateFirmwareVersion)
    - match(first(ePDUDeviceStatusVersion), '\d.*')
  serial:
    - first(pduNamePlateSerialNumber)
    - first(ePDUDeviceStatusSerialNumber)
readings:
  - &power { kind: power, value: pduUnitStatusActivePower, name: "'PDU ' + index" }
  - { <<: *power, kind: energy, value: pduUnitStatusEnergy * 360000 }
  # The table has rows in state 0 for the outlets that a model lacks.
  - &current
    kind: current
    value: pduOutletMeteredStatusCurrent / 100
    name: pduOutletMeteredStatusName
    unless: pduOutletMeteredStatusLoadState == 0
  - { <<: *current, kind: power, value: pduOutletMeteredStatusActivePower }
  - &load
    kind: load_status
    value: pduInputPhaseStatusCurrentState
    name: phase
    ok: [lowerWarning(3), lowerCritical(4), normal(5)]
    degraded: [upperWarning(2)]
    failed: [upperCritical(1)]
    absent: [0]
  - { <<: *load, value: pduCircuitBreakerStatusLoadState, name: breaker, left_out: [off(6)] }
  - {
      kind: power_supply_status,
      value: "pduCircuitBreakerStatusLoadState == 6 ? 'failed' : 'ok'",
      name: breaker,
      unless: pduCircuitBreakerStatusLoadState == 0,
    }
  - {
      kind: current,
      value: pduCircuitBreakerStatusCurrent / 100,
      name: breaker,
      unless: pduCircuitBreakerStatusLoadState == 0,
    }
  - &phase {
      kind: current,
      value: pduInputPhaseStatusCurrent / 100,
      name: phase,
      unless: pduInputPhaseStatusCurrentState == 0,
    }
  - { <<: *phase, kind: voltage, value: pduInputPhaseStatusVoltage }
  - &sensor
    kind: temperature
    value: "pduExternalSensorNamePlateUnits == 2 ? fromFahrenheit(pduExternalSensorStatusValue) : pduExternalSensorStatusValue"
    id: "'pduExternalSensor.' + index"
    name: pduExternalSensorStatusName
    when: pduExternalSensorNamePlateType == 1
    unless: pduExternalSensorStatusCommStatus != 2
  - {
      <<: *sensor,
      kind: humidity,
      value: pduExternalSensorStatusValue / 100,
      when: pduExternalSensorNamePlateType == 2,
    }
  - &state
    <<: *sensor
    kind: temperature_status
    value: pduExternalSensorStatusState
    ok: [normal(2), belowLowerWarning(4)]
    degraded: [belowLowerCritical(3), aboveUpperWarning(5)]
    failed: [alarmed(1), aboveUpperCritical(6)]
    absent: [notPresent(0)]
  # Water and smoke.
  - { <<: *state, kind: alarm_status, when: "oneOf(pduExternalSensorNamePlateType, 5, 6, 7)" }

  # An Easy PDU has rows at 0 V for the phases that it lacks.
  - &easy {
      kind: voltage,
      value: ePDUPhaseStatusVoltage / 10,
      name: "'Phase ' + index",
      when: ePDUPhaseStatusVoltage > 0,
    }
  - { <<: *easy, kind: current, value: ePDUPhaseStatusCurrent / 100 }
  - { <<: *easy, kind: power, value: ePDUPhaseStatusActivePower }
  - { kind: temperature, value: "except(ePDUSensorStatusTemperature, 0, -1) / 10", name: "'Sensor ' + index" }
  - { kind: humidity, value: "except(ePDUSensorStatusHumidity, 0, -1) / 1000", name: "'Sensor ' + index" }
