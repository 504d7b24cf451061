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
    wldSN: 1.3.6.1.4.1.21796.4.5.4.1.4
  Perseus-MIB:
    serNumber: 1.3.6.1.4.1.21796.5.1.100.2
cached: [sensUnit]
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
