vendor: Seagate
description: Exos storage arrays
enterprises: [347]
objects:
  FCMGMT-MIB:
    connUnitSensorName: 1.3.6.1.3.94.1.8.1.3
    connUnitSensorStatus: 1.3.6.1.3.94.1.8.1.4
    connUnitSensorMessage: 1.3.6.1.3.94.1.8.1.6
    connUnitSensorType: 1.3.6.1.3.94.1.8.1.7
cached: [connUnitSensorType]
device:
  model: match(sysDescr, '^SEAGATE (.+)')
readings:
  # A sensor's message ends in its reading, as in "CPU Temperature-Ctlr B: 67 C 152.60F".
  - {
      kind: temperature,
      value: "match(connUnitSensorMessage, ': (-?[\\d.]+) C')",
      name: &names [connUnitSensorName, "connUnitSensorName + ' ' + arc(-1)"],
    }
  - { kind: voltage, value: "match(connUnitSensorMessage, ': (-?[\\d.]+)V')", name: *names }
  - { kind: current, value: "match(connUnitSensorMessage, ': (-?[\\d.]+)A')", name: *names }
  - &state
    kind: power_supply_status
    value: connUnitSensorStatus
    name: *names
    when: connUnitSensorType == 5
    ok: [ok(3)]
    degraded: [warning(4)]
    failed: [failed(5)]
    left_out: [unknown(1), other(2)]
  - { <<: *state, kind: enclosure_status, when: connUnitSensorType != 5 }
