vendor: Raritan
description: Dominion PX PDUs
enterprises: [13742]
when: matches(sysObjectID, '\.13742\.4($|\.)') || has(unitCpuTemp)
objects:
  PDU-MIB:
    firmwareVersion: 1.3.6.1.4.1.13742.4.1.1.1
    serialNumber: 1.3.6.1.4.1.13742.4.1.1.2
    outletLabel: 1.3.6.1.4.1.13742.4.1.2.2.1.2
    outletCurrent: 1.3.6.1.4.1.13742.4.1.2.2.1.4
    outletActivePower: 1.3.6.1.4.1.13742.4.1.2.2.1.7
    unitCpuTemp: 1.3.6.1.4.1.13742.4.1.3.1.5
    circuitBreakerLabel: 1.3.6.1.4.1.13742.4.1.5.2.1.2
    circuitBreakerState: 1.3.6.1.4.1.13742.4.1.5.2.1.3
    circuitBreakerCurrent: 1.3.6.1.4.1.13742.4.1.5.2.1.5
    circuitBreakerCurrentUpperWarning: 1.3.6.1.4.1.13742.4.1.5.2.1.7
    circuitBreakerCurrentUpperCritical: 1.3.6.1.4.1.13742.4.1.5.2.1.9
    inletActivePower: 1.3.6.1.4.1.13742.4.1.20.2.1.9
    inletPoleLabel: 1.3.6.1.4.1.13742.4.1.21.2.1.2
    inletPoleCurrent: 1.3.6.1.4.1.13742.4.1.21.2.1.3
    inletPoleVoltage: 1.3.6.1.4.1.13742.4.1.21.2.1.4
    externalSensorType: 1.3.6.1.4.1.13742.4.3.3.1.2
    externalSensorName: 1.3.6.1.4.1.13742.4.3.3.1.4
    externalSensorDecimalDigits: 1.3.6.1.4.1.13742.4.3.3.1.17
    externalSensorState: 1.3.6.1.4.1.13742.4.3.3.1.40
    externalSensorValue: 1.3.6.1.4.1.13742.4.3.3.1.41
let:
  external: externalSensorValue / 10 ** externalSensorDecimalDigits
  breaker: "'Breaker ' + (circuitBreakerLabel ?? index)"
device:
  model: match(sysDescr, 'Dominion PX')
  version: firmwareVersion
  serial: serialNumber
readings:
  - { kind: temperature, value: unitCpuTemp / 10, name: CPU }
  - { kind: current, value: inletPoleCurrent / 1000, name: "'Inlet ' + inletPoleLabel" }
  - { kind: voltage, value: inletPoleVoltage / 1000, name: "'Inlet ' + inletPoleLabel" }
  - { kind: power, value: inletActivePower, name: "'Inlet ' + index" }
  - { kind: current, value: outletCurrent / 1000, name: outletLabel }
  - { kind: power, value: outletActivePower, name: outletLabel }
  - { kind: temperature, when: externalSensorType == 10, value: external, name: externalSensorName }
  - { kind: humidity, when: externalSensorType == 11, value: external / 100, name: externalSensorName }
  - {
      kind: power_supply_status,
      value: circuitBreakerState,
      name: breaker,
      ok: [ok(0)],
      failed: [tripped(1)],
    }
  - kind: current
    value: circuitBreakerCurrent / 1000
    name: breaker
    limits:
      {
        high_degraded: circuitBreakerCurrentUpperWarning / 1000,
        high_critical: circuitBreakerCurrentUpperCritical / 1000,
      }
  - &state
    kind: temperature_status
    when: externalSensorType == 10
    value: externalSensorState
    name: externalSensorName
    ok: [belowLowerWarning(3), normal(4), notDetected(10)]
    degraded: [belowLowerCritical(2), aboveUpperWarning(5)]
    failed: [aboveUpperCritical(6), detected(9), alarmed(11)]
    left_out: [unavailable(-1), open(0), closed(1), on(7), off(8)]
  # Contacts, water and smoke.
  - { <<: *state, kind: alarm_status, when: "oneOf(externalSensorType, 14, 17, 18, 19, 20)" }
