vendor: Arris
description: C3 and C4 cable modem termination systems
enterprises: [4115, 4998]
objects:
  ARRIS-C3-FPD-MIB:
    dcxFPDTemp1Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.4
    dcxFPDTemp2Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.5
    dcxFPDTemp3Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.6
    dcxFPDTemp4Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.7
    dcxFPDFan1Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.8
    dcxFPDFan2Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.9
    dcxFPDFan3Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.10
    dcxFPDFan4Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.11
    dcxFPDFan5Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.12
    dcxFPDFan6Status: 1.3.6.1.4.1.4115.1.4.3.3.1.2.13
device:
  model: "match(sysDescr, 'MODEL: ([^;>]+)')"
  version:
    - "match(sysDescr, 'SW_REV: ([^;>]+)')"
    - match(sysDescr, '^CMTS_V([\d.]+)')
readings:
  - { kind: temperature, value: dcxFPDTemp1Status / 100, name: CPU }
  - { kind: temperature, value: dcxFPDTemp2Status / 100, name: CPU card }
  - { kind: temperature, value: dcxFPDTemp3Status / 100, name: Receivers 4 and 5 }
  - { kind: temperature, value: dcxFPDTemp4Status / 100, name: Receivers 2 and 3 }
  - &fan
    kind: fan_status
    value: dcxFPDFan1Status
    name: Fan 1
    ok: [rotating(1)]
    failed: [badRotating(2)]
  - { <<: *fan, kind: fan_status, value: dcxFPDFan2Status, name: Fan 2 }
  - { <<: *fan, kind: fan_status, value: dcxFPDFan3Status, name: Fan 3 }
  - { <<: *fan, kind: fan_status, value: dcxFPDFan4Status, name: Fan 4 }
  - { <<: *fan, kind: fan_status, value: dcxFPDFan5Status, name: Fan 5 }
  - { <<: *fan, kind: fan_status, value: dcxFPDFan6Status, name: Fan 6 }
