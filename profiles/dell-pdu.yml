vendor: Dell
description: Rack PDUs
enterprises: [674]
when: matches(sysObjectID, '\.674\.10903\.') || has(rPDUPhaseStatusCurrent)
objects:
  DellrPDU-MIB:
    rPDUIdentModelNumberD: 1.3.6.1.4.1.674.10903.200.2.200.100.2.1.7
    rPDUIdentSerialNumberD: 1.3.6.1.4.1.674.10903.200.2.200.100.2.1.8
    rPDUPhaseStatusCurrent: 1.3.6.1.4.1.674.10903.200.2.200.120.2.1.4
    rPDUPhaseStatusVoltage: 1.3.6.1.4.1.674.10903.200.2.200.120.2.1.5
    rPDUPhaseStatusPower: 1.3.6.1.4.1.674.10903.200.2.200.120.2.1.6
    rPDUOutletMeteredStatusName: 1.3.6.1.4.1.674.10903.200.2.200.130.2.2.1.3
    rPDUOutletMeteredStatusCurrent: 1.3.6.1.4.1.674.10903.200.2.200.130.2.2.1.6
    rPDUOutletMeteredStatusPower: 1.3.6.1.4.1.674.10903.200.2.200.130.2.2.1.8
device:
  model: first(rPDUIdentModelNumberD)
  version: "match(sysDescr, 'AF1: ?(\\S+)')"
  serial: first(rPDUIdentSerialNumberD)
readings:
  - &current { kind: current, value: rPDUPhaseStatusCurrent / 10, name: "'Phase ' + index" }
  - { <<: *current, kind: voltage, value: "except(rPDUPhaseStatusVoltage, -1)" }
  - { <<: *current, kind: power, value: "except(rPDUPhaseStatusPower, -1) * 10" }
  - &current2 { kind: current, value: rPDUOutletMeteredStatusCurrent, name: rPDUOutletMeteredStatusName }
  - { <<: *current2, kind: power, value: rPDUOutletMeteredStatusPower }
