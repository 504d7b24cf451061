vendor: QLogic
description: SANbox Fibre Channel switches
mib_only: true
enterprises: [1663, 3873]
when: has(connUnitStatus)
objects:
  FCMGMT-MIB:
    connUnitStatus: 1.3.6.1.3.94.1.6.1.6
    connUnitProduct: 1.3.6.1.3.94.1.6.1.7
    connUnitSn: 1.3.6.1.3.94.1.6.1.8
    connUnitRevsRevId: 1.3.6.1.3.94.1.7.1.3
    connUnitSensorName: 1.3.6.1.3.94.1.8.1.3
    connUnitSensorStatus: 1.3.6.1.3.94.1.8.1.4
    connUnitSensorMessage: 1.3.6.1.3.94.1.8.1.6
    connUnitSensorType: 1.3.6.1.3.94.1.8.1.7
    connUnitSensorCharacteristic: 1.3.6.1.3.94.1.8.1.8
device:
  model: first(connUnitProduct)
  version: first(connUnitRevsRevId)
  serial: first(connUnitSn)
readings:
  - &state
    kind: fan_status
    value: connUnitSensorStatus
    when: connUnitSensorType == 4
    name: connUnitSensorName
    ok: [ok(3)]
    degraded: [warning(4)]
    failed: [failed(5)]
    left_out: [unknown(1), other(2)]
  - <<: *state
    kind: power_supply_status
    when: connUnitSensorType == 5 && connUnitSensorCharacteristic != 3
  - { <<: *state, kind: temperature_status, when: connUnitSensorCharacteristic == 3 }
  - kind: temperature
    value: match(connUnitSensorMessage, '(-?[\d.]+) ?(?:degrees )?C\b')
    when: connUnitSensorCharacteristic == 3
    name: connUnitSensorName
  # In a fabric, one switch can answer for the others.
  - kind: enclosure_status
    value: first(connUnitStatus)
    name: System
    when: count(connUnitStatus) == 1
    ok: [ok(3)]
    degraded: [warning(4)]
    failed: [failed(5)]
    left_out: [unknown(1), unused(2)]
