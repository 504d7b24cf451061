vendor: HW group
description: STE2 thermometers
enterprises: [21796]
when: matches(sysDescr, '^STE2')
objects:
  STE2-MIB:
    inpName: 1.3.6.1.4.1.21796.4.9.1.1.3
    inpAlarmState: 1.3.6.1.4.1.21796.4.9.1.1.4
    sensName: 1.3.6.1.4.1.21796.4.9.3.1.2
    sensState: 1.3.6.1.4.1.21796.4.9.3.1.3
    sensValue: 1.3.6.1.4.1.21796.4.9.3.1.5
    sensUnit: 1.3.6.1.4.1.21796.4.9.3.1.7
cached: [sensUnit]
device:
  model: match(sysDescr, '^[^,]+')
  version: match(sysDescr, 'fw:(\S+)')
readings:
  - &temperature
    kind: temperature
    value: pick(sensUnit, 1, sensValue / 10, 2, fromFahrenheit(sensValue / 10), 3, sensValue / 10 - 273.15)
    name: sensName
    unless: sensState == 0
  - { <<: *temperature, kind: humidity, value: sensValue / 1000, when: sensUnit == 4 }
  # A value that is only out of range has no alarm set on it.
  - &state
    kind: temperature_status
    value: sensState
    name: sensName
    when: oneOf(sensUnit, 1, 2, 3)
    ok: [normal(1), outofrangelo(2), outofrangehi(3)]
    degraded: [alarmlo(4), alarmhi(5)]
    left_out: [invalid(0)]
  - { <<: *state, kind: alarm_status, when: "!oneOf(sensUnit, 1, 2, 3)" }
  - { kind: sensor_status, value: sensState != 0, name: sensName }
  - { kind: alarm_status, value: inpAlarmState, name: inpName, ok: [normal(0)], degraded: [alarm(1)] }
