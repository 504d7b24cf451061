vendor: Dell
description: PowerVault MD and ME storage
enterprises: [674]
when: matches(sysObjectID, '\.674\.10893\.2\.31') || matches(sysDescr, '(?i)^DELL.* ME\d')
objects:
  FCMGMT-MIB:
    connUnitSensorName: 1.3.6.1.3.94.1.8.1.3
    connUnitSensorStatus: 1.3.6.1.3.94.1.8.1.4
    connUnitSensorMessage: 1.3.6.1.3.94.1.8.1.6
  # In no MIB that was at hand; the names are ours
  serviceTag: 1.3.6.1.4.1.674.10893.2.31.500.1.3
  productId: 1.3.6.1.4.1.674.10893.2.31.500.1.5
let:
  # A sensor's message ends in its reading, as in "CPU Temperature-Ctlr B: 62 C 143.60F".
  sensor: 'match(connUnitSensorMessage, ''^"?(.+): '')'
device:
  model:
    - productId
    - match(sysDescr, 'ME\d+')
  serial: serviceTag
readings:
  - { kind: temperature, value: "match(connUnitSensorMessage, ': (-?[\\d.]+) C')", name: sensor }
  - { kind: voltage, value: "match(connUnitSensorMessage, ': (-?[\\d.]+)V')", name: sensor }
  - { kind: current, value: "match(connUnitSensorMessage, ': (-?[\\d.]+)A')", name: sensor }
  - { kind: battery_charge, value: "match(connUnitSensorMessage, 'Charge.*: (\\d+)%') / 100", name: sensor }
  - kind: enclosure_status
    value: connUnitSensorStatus
    name: connUnitSensorName
    ok: [ok(3)]
    degraded: [warning(4)]
    failed: [failed(5)]
    left_out: [unknown(1), other(2)]
