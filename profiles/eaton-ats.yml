vendor: Eaton
description: Rack transfer switches
mib_only: true
enterprises: [534]
# The card of a UPS has these objects too, with one input.
when: has(ats2InputVoltage[2])
objects:
  EATON-ATS2-MIB:
    ats2IdentModel: 1.3.6.1.4.1.534.10.2.1.2
    ats2IdentFWVersion: 1.3.6.1.4.1.534.10.2.1.3
    ats2IdentSerialNumber: 1.3.6.1.4.1.534.10.2.1.5
    ats2InputVoltage: 1.3.6.1.4.1.534.10.2.2.2.1.2
    ats2InputFrequency: 1.3.6.1.4.1.534.10.2.2.2.1.3
    ats2OutputVoltage: 1.3.6.1.4.1.534.10.2.2.3.1
    ats2OutputCurrent: 1.3.6.1.4.1.534.10.2.2.3.2
    ats2OperationMode: 1.3.6.1.4.1.534.10.2.2.4
    ats2InputStatusGood: 1.3.6.1.4.1.534.10.2.3.2.1.3
    ats2InputStatusInternalFailure: 1.3.6.1.4.1.534.10.2.3.2.1.4
    ats2StatusInternalFailure: 1.3.6.1.4.1.534.10.2.3.3.1
    ats2StatusOverload: 1.3.6.1.4.1.534.10.2.3.3.3
    ats2StatusOverTemperature: 1.3.6.1.4.1.534.10.2.3.3.4
    ats2StatusShortCircuit: 1.3.6.1.4.1.534.10.2.3.3.5
    ats2EnvRemoteTemp: 1.3.6.1.4.1.534.10.2.5.1
    ats2EnvRemoteHumidity: 1.3.6.1.4.1.534.10.2.5.2
let:
  source: "'Input ' + index"
device:
  model: ats2IdentModel
  version: ats2IdentFWVersion
  serial: ats2IdentSerialNumber
readings:
  - { kind: voltage, value: ats2InputVoltage / 10, name: source }
  - { kind: frequency, value: ats2InputFrequency / 10, name: source }
  - { kind: voltage, value: ats2OutputVoltage / 10, name: Output }
  - { kind: current, value: ats2OutputCurrent / 10, name: Output }
  - { kind: temperature, value: "except(ats2EnvRemoteTemp, 0)", name: Probe }
  - { kind: humidity, value: "except(ats2EnvRemoteHumidity, 0) / 100", name: Probe }
  - kind: power_supply_status
    value: ats2InputStatusGood
    name: source
    ok: [voltageAndFreqNormalRange(2)]
    degraded: [voltageDeratedRangeAndFreqNormalRange(3), voltageAndFreqNormalRangeWaveformNok(4)]
    failed: [voltageOrFreqOutofRange(1)]
  - kind: enclosure_status
    value: ats2OperationMode
    name: System
    ok: [source1(4), source2(5)]
    failed: [off(3), safe(6), fault(7)]
    left_out: [initialization(1), diagnosis(2)]
  - &failure
    kind: alarm_status
    value: ats2StatusInternalFailure
    name: Output failure
    ok: [good(1)]
    failed: [internalFailure(2)]
  - { <<: *failure, value: ats2InputStatusInternalFailure, name: source + ' failure' }
  - kind: alarm_status
    value: ats2StatusShortCircuit
    name: Short circuit
    ok: [noShortCircuit(1)]
    failed: [shortCircuit(2)]
  - kind: load_status
    value: ats2StatusOverload
    name: Output
    ok: [noOverload(1)]
    degraded: [warningOverload(2)]
    failed: [criticalOverload(3)]
  - kind: temperature_status
    value: ats2StatusOverTemperature
    name: System
    ok: [noOverTemperature(1)]
    failed: [overTemperature(2)]
