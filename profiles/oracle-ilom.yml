vendor: Oracle
description: Sun and Oracle servers with ILOM
mib_only: true
enterprises: [42]
when: matches(sysObjectID, '\.42\.2\.2000?(\.|$)') || has(sunPlatEquipmentAlarmStatus)
objects:
  # From SUN-PLATFORM-MIB, whose rows are those of ENTITY-MIB
  sunPlatEquipmentOperationalState: 1.3.6.1.4.1.42.2.70.101.1.1.2.1.2
  sunPlatEquipmentAlarmStatus: 1.3.6.1.4.1.42.2.70.101.1.1.2.1.3
  sunPlatNumericSensorBaseUnits: 1.3.6.1.4.1.42.2.70.101.1.1.8.1.1
  sunPlatNumericSensorExponent: 1.3.6.1.4.1.42.2.70.101.1.1.8.1.2
  sunPlatNumericSensorCurrent: 1.3.6.1.4.1.42.2.70.101.1.1.8.1.4
  sunPlatNumericSensorUpperThresholdNonCritical: 1.3.6.1.4.1.42.2.70.101.1.1.8.1.9
  sunPlatNumericSensorUpperThresholdCritical: 1.3.6.1.4.1.42.2.70.101.1.1.8.1.11
  sunPlatNumericSensorEnabledThresholds: 1.3.6.1.4.1.42.2.70.101.1.1.8.1.15
let:
  scaled(x): x * 10 ** sunPlatNumericSensorExponent
  limit(x, n): "bit(sunPlatNumericSensorEnabledThresholds, n) ? scaled(x) : ''"
device:
  version: match(sysDescr, 'ILOM v([\w.]+)')
readings:
  # Most sensors are disabled while the host is off.
  - &sensor
    kind: voltage
    value: scaled(sunPlatNumericSensorCurrent)
    when: sunPlatNumericSensorBaseUnits == 6
    unless: sunPlatEquipmentOperationalState == 1
    name: entityName
  - { <<: *sensor, kind: current, when: sunPlatNumericSensorBaseUnits == 7 }
  - { <<: *sensor, kind: power, when: sunPlatNumericSensorBaseUnits == 8 }
  - { <<: *sensor, kind: fan_speed, when: sunPlatNumericSensorBaseUnits == 20 }
  - <<: *sensor
    kind: temperature
    when: sunPlatNumericSensorBaseUnits == 3
    limits:
      high_degraded: limit(sunPlatNumericSensorUpperThresholdNonCritical, 1)
      high_critical: limit(sunPlatNumericSensorUpperThresholdCritical, 3)
  - &state
    kind: fan_status
    value: sunPlatEquipmentAlarmStatus
    when: entPhysicalClass[index] == 7
    name: entityName
    ok: [cleared(7)]
    degraded: [minor(3), warning(5)]
    failed: [critical(1), major(2)]
    left_out: [indeterminate(4), pending(6)]
  - { <<: *state, kind: power_supply_status, when: "entPhysicalClass[index] == 6" }
  - { <<: *state, kind: enclosure_status, when: "oneOf(entPhysicalClass[index], 3, 9)" }
  - { <<: *state, kind: voltage_status, when: "sunPlatNumericSensorBaseUnits[index] == 6" }
