vendor: Raritan
description: Dominion PX, PX2 and later PDUs
enterprises: [13742]
objects:
  PDU2-MIB:
    pduModel: 1.3.6.1.4.1.13742.6.3.2.1.1.3
    pduSerialNumber: 1.3.6.1.4.1.13742.6.3.2.1.1.4
    boardFirmwareVersion: 1.3.6.1.4.1.13742.6.3.2.3.1.6
    inletLabel: 1.3.6.1.4.1.13742.6.3.3.3.1.2
    inletSensorDecimalDigits: 1.3.6.1.4.1.13742.6.3.3.4.1.7
    inletPoleLine: 1.3.6.1.4.1.13742.6.3.3.5.1.1
    inletPoleSensorDecimalDigits: 1.3.6.1.4.1.13742.6.3.3.6.1.7
    overCurrentProtectorLabel: 1.3.6.1.4.1.13742.6.3.4.3.1.2
    overCurrentProtectorSensorDecimalDigits: 1.3.6.1.4.1.13742.6.3.4.4.1.7
    outletLabel: 1.3.6.1.4.1.13742.6.3.5.3.1.2
    outletName: 1.3.6.1.4.1.13742.6.3.5.3.1.3
    outletSensorDecimalDigits: 1.3.6.1.4.1.13742.6.3.5.4.1.7
    externalSensorType: 1.3.6.1.4.1.13742.6.3.6.3.1.2
    externalSensorName: 1.3.6.1.4.1.13742.6.3.6.3.1.4
    externalOnOffSensorSubtype: 1.3.6.1.4.1.13742.6.3.6.3.1.10
    externalSensorDecimalDigits: 1.3.6.1.4.1.13742.6.3.6.3.1.17
    externalSensorUpperCriticalThreshold: 1.3.6.1.4.1.13742.6.3.6.3.1.33
    externalSensorUpperWarningThreshold: 1.3.6.1.4.1.13742.6.3.6.3.1.34
    externalSensorEnabledThresholds: 1.3.6.1.4.1.13742.6.3.6.3.1.35
    measurementsUnitSensorState: 1.3.6.1.4.1.13742.6.5.1.3.1.3
    measurementsInletSensorIsAvailable: 1.3.6.1.4.1.13742.6.5.2.3.1.2
    measurementsInletSensorState: 1.3.6.1.4.1.13742.6.5.2.3.1.3
    measurementsInletSensorValue: 1.3.6.1.4.1.13742.6.5.2.3.1.4
    measurementsInletPoleSensorIsAvailable: 1.3.6.1.4.1.13742.6.5.2.4.1.2
    measurementsInletPoleSensorState: 1.3.6.1.4.1.13742.6.5.2.4.1.3
    measurementsInletPoleSensorValue: 1.3.6.1.4.1.13742.6.5.2.4.1.4
    measurementsOverCurrentProtectorSensorIsAvailable: 1.3.6.1.4.1.13742.6.5.3.3.1.2
    measurementsOverCurrentProtectorSensorState: 1.3.6.1.4.1.13742.6.5.3.3.1.3
    measurementsOverCurrentProtectorSensorValue: 1.3.6.1.4.1.13742.6.5.3.3.1.4
    measurementsOutletSensorIsAvailable: 1.3.6.1.4.1.13742.6.5.4.3.1.2
    measurementsOutletSensorValue: 1.3.6.1.4.1.13742.6.5.4.3.1.4
    measurementsExternalSensorIsAvailable: 1.3.6.1.4.1.13742.6.5.5.3.1.2
    measurementsExternalSensorState: 1.3.6.1.4.1.13742.6.5.5.3.1.3
    measurementsExternalSensorValue: 1.3.6.1.4.1.13742.6.5.5.3.1.4
    measurementsTransferSwitchSensorState: 1.3.6.1.4.1.13742.6.5.7.3.1.3
cached: [externalSensorType, externalSensorDecimalDigits, inletSensorDecimalDigits, outletSensorDecimalDigits]
let:
  inlet: measurementsInletSensorValue / 10 ** inletSensorDecimalDigits
  outlet: measurementsOutletSensorValue / 10 ** outletSensorDecimalDigits
  divisor: 10 ** externalSensorDecimalDigits
  inletName: "'Inlet ' + (inletLabel[arcs(1, 2)] ?? arc(2))"
  poleName: inletName + ' ' + (pick(inletPoleLine[arcs(1, 3)], 1, 'L1', 2, 'L2', 3, 'L3', 4, 'N') ?? 'pole ' + arc(3))
  breakerName: "'Breaker ' + (overCurrentProtectorLabel[arcs(1, 2)] ?? arc(2))"
  # The four bits fit one byte. Anything longer does not say.
  isEnabled(n): has(byte(externalSensorEnabledThresholds, 1)) || (bit(externalSensorEnabledThresholds, n) ?? true)
  detects: "externalSensorType == 14 ? externalOnOffSensorSubtype : externalSensorType"
  # The first limits of voltage and humidity are close to what is normal.
  range(state): "oneOf(state, 2, 6) ? 'degraded' : state == -1 ? 'left_out' : 'ok'"
device:
  model: pduModel ?? match(sysDescr, '^(?:Raritan )?(Dominion PX|PX\d)')
  version: boardFirmwareVersion['1.1.1'] ?? match(sysDescr, '(\d{6}\S*)$')
  serial: pduSerialNumber
readings:
  # The last arc of the index is the sensor's type.
  - &inlet
    kind: current
    when: arc(3) == 1
    value: inlet
    unless: measurementsInletSensorIsAvailable == 2
    name: inletName
  - { <<: *inlet, kind: voltage, when: arc(3) == 4 }
  - { <<: *inlet, kind: power, when: arc(3) == 5 }
  - { <<: *inlet, kind: energy, when: arc(3) == 8, value: inlet * 3600 }
  - { <<: *inlet, kind: frequency, when: arc(3) == 23 }
  - &outlet
    kind: current
    when: arc(3) == 1
    value: outlet
    unless: measurementsOutletSensorIsAvailable == 2
    name: outletName[arcs(1, 2)] ?? 'Outlet ' + (outletLabel[arcs(1, 2)] ?? arc(2))
  - { <<: *outlet, kind: power, when: arc(3) == 5 }
  - { <<: *outlet, kind: energy, when: arc(3) == 8, value: outlet * 3600 }
  - kind: temperature
    when: externalSensorType == 10
    value: measurementsExternalSensorValue / divisor
    unless: measurementsExternalSensorIsAvailable == 2
    name: externalSensorName
    limits:
      high_degraded: "isEnabled(2) ? externalSensorUpperWarningThreshold / divisor : ''"
      high_critical: "isEnabled(3) ? externalSensorUpperCriticalThreshold / divisor : ''"
  - kind: humidity
    when: externalSensorType == 11
    value: measurementsExternalSensorValue / divisor / 100
    unless: measurementsExternalSensorIsAvailable == 2
    name: externalSensorName
  - &pole
    kind: current
    when: arc(4) == 1
    value: measurementsInletPoleSensorValue / 10 ** inletPoleSensorDecimalDigits
    unless: measurementsInletPoleSensorIsAvailable == 2
    name: poleName
  - { <<: *pole, kind: voltage, when: arc(4) == 25 }
  - kind: current
    when: arc(3) == 1
    value: measurementsOverCurrentProtectorSensorValue / 10 ** overCurrentProtectorSensorDecimalDigits
    unless: measurementsOverCurrentProtectorSensorIsAvailable == 2
    name: breakerName

  # All sorts of sensor share one list of states.
  - &state
    kind: load_status
    when: arc(3) == 1
    value: measurementsInletSensorState
    name: inletName
    ok:
      [
        closed(1),
        belowLowerCritical(2),
        belowLowerWarning(3),
        normal(4),
        notDetected(10),
        ok(12),
        standby(17),
        selfTest(29),
      ]
    degraded: [aboveUpperWarning(5), warning(27), nonRedundant(30), bypassActive(36)]
    failed:
      [
        open(0),
        aboveUpperCritical(6),
        detected(9),
        alarmed(11),
        fail(14),
        i1OpenFault(22),
        i1ShortFault(23),
        i2OpenFault(24),
        i2ShortFault(25),
        fault(26),
        critical(28),
      ]
    left_out:
      [
        unavailable(-1),
        on(7),
        off(8),
        yes(15),
        no(16),
        one(18),
        two(19),
        inSync(20),
        outOfSync(21),
        inactive(31),
        i1Selected(32),
        i2Selected(33),
        i1SelectedAndActive(34),
        i2SelectedAndActive(35),
      ]
  - {
      <<: *state,
      kind: alarm_status,
      when: "oneOf(arc(3), 22, 27)",
      name: "inletName + pick(arc(3), 22, ' surge protector', 27, ' residual current')",
    }
  - { <<: *state, kind: power_supply_status, when: arc(3) == 32 }
  - { <<: *state, when: arc(4) == 1, value: measurementsInletPoleSensorState, name: poleName }
  - { <<: *state, value: measurementsOverCurrentProtectorSensorState, name: breakerName }
  - {
      <<: *state,
      kind: power_supply_status,
      when: arc(3) == 15,
      value: measurementsOverCurrentProtectorSensorState,
      name: breakerName,
    }
  - {
      <<: *state,
      kind: enclosure_status,
      when: "oneOf(arc(3), 40, 48)",
      value: measurementsTransferSwitchSensorState,
      name: "pick(arc(3), 40, 'Redundancy', 48, 'Transfer switch')",
    }
  - &unit { <<: *state, kind: fan_status, when: arc(2) == 37, value: measurementsUnitSensorState, name: Fan }
  - { <<: *unit, kind: temperature_status, when: arc(2) == 34, name: Unit }
  - { <<: *unit, kind: load_status, when: arc(2) == 33, name: Unit }
  - { <<: *unit, kind: power_supply_status, when: "oneOf(arc(2), 46, 47)", name: "'Supply ' + (arc(2) - 45)" }
  - &external {
      <<: *state,
      kind: temperature_status,
      when: externalSensorType == 10,
      value: measurementsExternalSensorState,
      name: externalSensorName,
    }
  # Water and smoke, and then contacts.
  - { <<: *external, kind: alarm_status, when: "oneOf(detects, 17, 18)" }
  - {
      kind: alarm_status,
      when: "oneOf(detects, 19, 20)",
      value: "measurementsExternalSensorState == 11 ? 'degraded' : 'ok'",
      unless: measurementsExternalSensorState == -1,
      name: externalSensorName,
    }
  - {
      kind: alarm_status,
      when: externalSensorType == 11,
      value: range(measurementsExternalSensorState),
      name: externalSensorName,
    }
  - {
      kind: voltage_status,
      when: arc(3) == 4,
      value: range(measurementsInletSensorState),
      name: inletName,
      unless: count(measurementsTransferSwitchSensorState) > 0,
    }
  - {
      kind: sensor_status,
      when: "oneOf(detects, 10, 17, 18)",
      value: measurementsExternalSensorState != -1,
      name: externalSensorName,
    }
