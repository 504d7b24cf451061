vendor: HW group
description: Perseus monitors
enterprises: [21796]
when: has(varValue)
objects:
  Perseus-MIB:
    meterName: 1.3.6.1.4.1.21796.5.1.2.1.2
    varName: 1.3.6.1.4.1.21796.5.1.3.1.2
    varState: 1.3.6.1.4.1.21796.5.1.3.1.3
    varValue: 1.3.6.1.4.1.21796.5.1.3.1.4
    varUnit: 1.3.6.1.4.1.21796.5.1.3.1.5
    serNumber: 1.3.6.1.4.1.21796.5.1.100.2
    fwVersion: 1.3.6.1.4.1.21796.5.1.100.3
let:
  variable: meterName[arc(1)] + ' ' + varName ?? varName
device:
  model: match(sysDescr, '^Perseus[^,]*')
  version: fwVersion
  serial: serNumber
readings:
  - &value
    kind: temperature
    value: varValue
    when: matches(varUnit, '^(℃|°C)$')
    unless: "!oneOf(varState, 1, 4, 5)"
    name: variable
  - { <<: *value, kind: humidity, value: varValue / 100, when: "varUnit == '%RH'" }
  - { <<: *value, kind: voltage, when: "varUnit == 'V'" }
  - { <<: *value, kind: current, when: "varUnit == 'A'" }
  - { <<: *value, kind: power, when: "varUnit == 'W'" }
  - kind: alarm_status
    value: varState
    name: variable
    ok: [ok(1)]
    degraded: [alarmLow(4), alarmHigh(5)]
    left_out: [unknown(0), varInvalid(2), meterInvalid(3), inactive(6)]
