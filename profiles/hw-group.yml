vendor: HW group
description: Poseidon, Perseus and WLD monitors
enterprises: [21796]
when: "!matches(sysDescr, '^STE2')"
objects:
  POSEIDON-MIB:
    sensName: 1.3.6.1.4.1.21796.3.3.3.1.2
    sensState: 1.3.6.1.4.1.21796.3.3.3.1.4
    sensValue: 1.3.6.1.4.1.21796.3.3.3.1.6
    sensUnit: 1.3.6.1.4.1.21796.3.3.3.1.9
  HWg-WLD-MIB:
    wldName: 1.3.6.1.4.1.21796.4.5.4.1.2
    wldSN: 1.3.6.1.4.1.21796.4.5.4.1.4
    wldValue: 1.3.6.1.4.1.21796.4.5.4.1.6
  Perseus-MIB:
    meterName: 1.3.6.1.4.1.21796.5.1.2.1.2
    varName: 1.3.6.1.4.1.21796.5.1.3.1.2
    varState: 1.3.6.1.4.1.21796.5.1.3.1.3
    varValue: 1.3.6.1.4.1.21796.5.1.3.1.4
    varUnit: 1.3.6.1.4.1.21796.5.1.3.1.5
    serNumber: 1.3.6.1.4.1.21796.5.1.100.2
cached: [sensUnit]
let:
  variable: meterName[arc(1)] + ' ' + varName ?? varName
device:
  model: match(sysDescr, '^(.+?)(?:, fw| SNMP| \d+\.\d|$)')
  version: match(sysDescr, '(?:fw:| v?)(\d+\.\d\S*)')
  serial:
    - serNumber
    - first(wldSN)
readings:
  - &temperature
    kind: temperature
    value: pick(sensUnit, 0, sensValue / 10, 1, fromFahrenheit(sensValue / 10), 2, sensValue / 10 - 273.15)
    name: sensName
    unless: sensState == 0
  - { <<: *temperature, kind: humidity, value: sensValue / 1000, when: sensUnit == 3 }
  - { <<: *temperature, kind: voltage, value: sensValue / 10, when: sensUnit == 4 }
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
  # A zone with no cable reads as disconnected.
  - kind: alarm_status
    value: wldValue
    name: "'Water at ' + wldName"
    ok: [normal(0)]
    failed: [flooded(1)]
    left_out: [disconnect(2), invalid(3)]
  - kind: sensor_status
    value: wldValue
    name: wldName
    ok: [normal(0), flooded(1)]
    failed: [disconnect(2)]
    left_out: [invalid(3)]
