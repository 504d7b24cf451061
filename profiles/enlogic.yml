vendor: Enlogic
description: Rack PDUs
enterprises: [38446]
objects:
  ENLOGIC-PDU-MIB:
    pduNamePlateModelNumber: 1.3.6.1.4.1.38446.1.1.2.1.10
    pduNamePlateSerialNumber: 1.3.6.1.4.1.38446.1.1.2.1.11
    pduNamePlateDateofManufacture: 1.3.6.1.4.1.38446.1.1.2.1.12
    pduNamePlateFirmwareVersion: 1.3.6.1.4.1.38446.1.1.2.1.13
    pduNamePlateFirmwareVersionTimeStamp: 1.3.6.1.4.1.38446.1.1.2.1.14
    pduUnitStatusActivePower: 1.3.6.1.4.1.38446.1.2.4.1.4
    pduInputPhaseStatusCurrent: 1.3.6.1.4.1.38446.1.3.4.1.5
    pduInputPhaseStatusVoltage: 1.3.6.1.4.1.38446.1.3.4.1.6
    pduCircuitBreakerLabel: 1.3.6.1.4.1.38446.1.4.4.1.3
    pduCircuitBreakerStatusLoadState: 1.3.6.1.4.1.38446.1.4.4.1.4
    pduCircuitBreakerStatusCurrent: 1.3.6.1.4.1.38446.1.4.4.1.5
let:
  phase: "'PDU ' + arc(1) + ' L' + arc(2)"
  # ENLOGIC-PDU2-MIB has the name plate's columns one further on, at the same OIDs.
  isShifted: matches(first(pduNamePlateFirmwareVersionTimeStamp), '^\d+(\.\d+){3}$') ?? false
device:
  model: "isShifted ? first(pduNamePlateSerialNumber) : first(pduNamePlateModelNumber)"
  version: "isShifted ? first(pduNamePlateFirmwareVersionTimeStamp) : first(pduNamePlateFirmwareVersion)"
  serial: "isShifted ? first(pduNamePlateDateofManufacture) : first(pduNamePlateSerialNumber)"
readings:
  - { kind: power, value: pduUnitStatusActivePower, name: "'PDU ' + index" }
  - &phase
    kind: voltage
    value: pduInputPhaseStatusVoltage
    name: phase
    when: pduInputPhaseStatusVoltage > 0
  - { <<: *phase, kind: current, value: pduInputPhaseStatusCurrent / 100 }
  - kind: current
    value: pduCircuitBreakerStatusCurrent / 100
    name: "'PDU ' + arc(1) + ' ' + pduCircuitBreakerLabel"
    when: pduCircuitBreakerStatusLoadState > 0
