vendor: Rittal
description: CMC-TC units
enterprises: [2606]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.2606\.4') || has(cmcTcStatusDeviceCMC)
objects:
  RITTAL-CMC-TC-MIB:
    cmcTcStatusDeviceCMC: 1.3.6.1.4.1.2606.4.2.1
    unit1SensorType: 1.3.6.1.4.1.2606.4.2.3.5.2.1.2
    unit1SensorText: 1.3.6.1.4.1.2606.4.2.3.5.2.1.3
    unit1SensorStatus: 1.3.6.1.4.1.2606.4.2.3.5.2.1.4
    unit1SensorValue: 1.3.6.1.4.1.2606.4.2.3.5.2.1.5
    unit2SensorType: 1.3.6.1.4.1.2606.4.2.4.5.2.1.2
    unit2SensorText: 1.3.6.1.4.1.2606.4.2.4.5.2.1.3
    unit2SensorStatus: 1.3.6.1.4.1.2606.4.2.4.5.2.1.4
    unit2SensorValue: 1.3.6.1.4.1.2606.4.2.4.5.2.1.5
    unit3SensorType: 1.3.6.1.4.1.2606.4.2.5.5.2.1.2
    unit3SensorText: 1.3.6.1.4.1.2606.4.2.5.5.2.1.3
    unit3SensorStatus: 1.3.6.1.4.1.2606.4.2.5.5.2.1.4
    unit3SensorValue: 1.3.6.1.4.1.2606.4.2.5.5.2.1.5
    unit4SensorType: 1.3.6.1.4.1.2606.4.2.6.5.2.1.2
    unit4SensorText: 1.3.6.1.4.1.2606.4.2.6.5.2.1.3
    unit4SensorStatus: 1.3.6.1.4.1.2606.4.2.6.5.2.1.4
    unit4SensorValue: 1.3.6.1.4.1.2606.4.2.6.5.2.1.5
device:
  model: match(sysDescr, '^Rittal (.+?) SN')
  version: match(sysDescr, 'SW V(\S+)')
  serial: match(sysDescr, ' SN (\d+)')
readings:
  - { kind: enclosure_status, value: cmcTcStatusDeviceCMC, name: Unit, ok: [ok(2)], failed: [failed(1)] }
  # Type 10 is a temperature sensor and 12 a humidity sensor. On a cooling package, 40 to 47 are fans and 48 to 59 temperatures.
  - &unit1
    kind: temperature
    value: unit1SensorValue
    name: unit1SensorText
    when: unit1SensorType == 10 || unit1SensorType >= 48 && unit1SensorType <= 59
    unless: unit1SensorStatus <= 2
  - { <<: *unit1, kind: humidity, value: unit1SensorValue / 100, when: unit1SensorType == 12 }
  - { <<: *unit1, kind: fan_speed, when: unit1SensorType >= 40 && unit1SensorType <= 47 }
  - &unit2
    kind: temperature
    value: unit2SensorValue
    name: unit2SensorText
    when: unit2SensorType == 10 || unit2SensorType >= 48 && unit2SensorType <= 59
    unless: unit2SensorStatus <= 2
  - { <<: *unit2, kind: humidity, value: unit2SensorValue / 100, when: unit2SensorType == 12 }
  - { <<: *unit2, kind: fan_speed, when: unit2SensorType >= 40 && unit2SensorType <= 47 }
  - &unit3
    kind: temperature
    value: unit3SensorValue
    name: unit3SensorText
    when: unit3SensorType == 10 || unit3SensorType >= 48 && unit3SensorType <= 59
    unless: unit3SensorStatus <= 2
  - { <<: *unit3, kind: humidity, value: unit3SensorValue / 100, when: unit3SensorType == 12 }
  - { <<: *unit3, kind: fan_speed, when: unit3SensorType >= 40 && unit3SensorType <= 47 }
  - &unit4
    kind: temperature
    value: unit4SensorValue
    name: unit4SensorText
    when: unit4SensorType == 10 || unit4SensorType >= 48 && unit4SensorType <= 59
    unless: unit4SensorStatus <= 2
  - { <<: *unit4, kind: humidity, value: unit4SensorValue / 100, when: unit4SensorType == 12 }
  - { <<: *unit4, kind: fan_speed, when: unit4SensorType >= 40 && unit4SensorType <= 47 }
