description: Inventory, sensors and states of ENTITY-MIB, ENTITY-SENSOR-MIB and ENTITY-STATE-MIB
objects:
  ENTITY-SENSOR-MIB:
    entPhySensorType: 1.3.6.1.2.1.99.1.1.1.1
    entPhySensorScale: 1.3.6.1.2.1.99.1.1.1.2
    entPhySensorPrecision: 1.3.6.1.2.1.99.1.1.1.3
    entPhySensorValue: 1.3.6.1.2.1.99.1.1.1.4
    entPhySensorOperStatus: 1.3.6.1.2.1.99.1.1.1.5
    entPhySensorUnitsDisplay: 1.3.6.1.2.1.99.1.1.1.6
  ENTITY-STATE-MIB:
    entStateAdmin: 1.3.6.1.2.1.131.1.1.1.2
    entStateOper: 1.3.6.1.2.1.131.1.1.1.3
    entStateAlarm: 1.3.6.1.2.1.131.1.1.1.5
cached: [entPhySensorType, entPhySensorScale, entPhySensorPrecision, entPhySensorUnitsDisplay]
let:
  # RFC 3433: the scale counts thousands from units(9), and a negative precision moves no decimal point.
  entityExponent: "3 * (entityScale - 9) - (entPhySensorPrecision > 0 ? entPhySensorPrecision : 0)"
  # Some agents give the first scale, yocto, for "none". Degrees and revolutions are then whole, and the rest is in doubt.
  entityScale: "entPhySensorScale > 1 ? entPhySensorScale : oneOf(entPhySensorType, 8, 10) ? 9 : ''"
  entityValue: except(entPhySensorValue, -1000000000, 1000000000) * 10 ** entityExponent
  entityUnavailable: entPhySensorOperStatus != 1
  entityText: (entPhysicalName[index] ?? '-') + ' ' + (entPhysicalDescr[index] ?? '-')
  entityReceives: matches(entityText, '(?i)(\b|_)rx|receive')
  entityTransmits: matches(entityText, '(?i)(\b|_)tx|transmit')
  entityIsDbm: matches(entPhySensorUnitsDisplay, '(?i)dbm')
  entityLight: "entityIsDbm ? entityValue : fromMilliwatts(entityValue * 1000)"
  entityIsLight: entityIsDbm || entPhySensorType == 6
  entityIsOptic: matches(entityText, '(?i)transceiver|module temp|sfp|xfp|xcvr|\bDOM\b|(\b|_)[rt]x|receive|transmit|bias')
  # Bits 2 to 4 are critical, major and minor. More than one byte is text, and no bits.
  entityAlarms(n): bit(entStateAlarm[index], n) && !has(byte(entStateAlarm[index], 1)) ?? false
  entityState: >-
    pick(entStateOper, 1, 'left_out', 2, 'failed', 4, 'left_out',
    3, entityAlarms(2) ? 'failed' : entityAlarms(3) || entityAlarms(4) ? 'degraded' : 'ok')
  # Without a chassis, the first entity that has one. With a chassis, that would be a fan's or a transceiver's.
  ofChassis(x): "has(chassis) ? at(chassis, x) ?? at(1, x) : first(x)"
device:
  # Some agents go on with the name of their software, and some give a factory's code.
  vendor: replace(entPhysicalMfgName[chassis], '(?i) +(general |network )?(operating system|software)\b.*|^[A-Z]+\d+$', '')
  model: ofChassis(entPhysicalModelName)
  version: entPhysicalSoftwareRev[chassis] ?? entPhysicalSoftwareRev[1]
  serial: ofChassis(entPhysicalSerialNum)
readings:
  - &sensor
    kind: temperature
    when: entPhySensorType == 8
    value: entityValue
    unless: entityUnavailable
    name:
      &entityNames [
        entityName,
        entityNameIn(entityParent),
        "entityNameIn(at(entityParent, entityParent))",
        entityNameDescribed,
      ]
    id: entityId
    fallback: true
  - { <<: *sensor, kind: voltage, when: "oneOf(entPhySensorType, 3, 4)" }
  - { <<: *sensor, kind: current, when: entPhySensorType == 5 }
  - {
      <<: *sensor,
      kind: power,
      when: entPhySensorType == 6 && !entityIsDbm && !entityReceives && !entityTransmits,
    }
  - { <<: *sensor, kind: frequency, when: entPhySensorType == 7 }
  - { <<: *sensor, kind: humidity, when: entPhySensorType == 9, value: entityValue / 100 }
  - { <<: *sensor, kind: fan_speed, when: entPhySensorType == 10 }
  - { <<: *sensor, kind: optical_receive, when: entityIsLight && entityReceives, value: entityLight }
  - { <<: *sensor, kind: optical_transmit, when: entityIsLight && entityTransmits, value: entityLight }
  # A transceiver's sensors stop with its port.
  - kind: sensor_status
    when: "!entityIsOptic"
    value: entPhySensorOperStatus
    ok: [ok(1)]
    failed: [nonoperational(3)]
    left_out: [unavailable(2)]
    name: *entityNames
    id: entityId
    fallback: true
  # A part that the operator has locked is off on purpose. Most rows are ports, so only a part's own are asked for.
  - &state
    kind: fan_status
    when: entPhysicalClass[index] == 7
    value: entityState
    disabled: oneOf(entStateAdmin[index], 2, 3)
    name: *entityNames
    id: entityId
    fallback: true
  - { <<: *state, kind: power_supply_status, when: "entPhysicalClass[index] == 6" }
  - { <<: *state, kind: enclosure_status, when: "entPhysicalClass[index] == 9 && !entityIsOptic" }
