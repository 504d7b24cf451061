vendor: HW group
description: STE2 thermometers
enterprises: [21796]
when: matches(sysDescr, '^STE2')
objects:
  STE2-MIB:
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
