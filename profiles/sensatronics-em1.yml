vendor: Sensatronics
description: EM1 environment monitors
enterprises: [16174]
when: matches(sysObjectID, '\.16174\.1\.1\.3')
objects:
  SENSATRONICS-EM1:
    unitModel: 1.3.6.1.4.1.16174.1.1.3.1.2
    unitFirmware: 1.3.6.1.4.1.16174.1.1.3.1.5
    unitSerial: 1.3.6.1.4.1.16174.1.1.3.1.7
    unitMode: 1.3.6.1.4.1.16174.1.1.3.2.3.1
    group1Name: 1.3.6.1.4.1.16174.1.1.3.3.1.1
    group1TempDataStr: 1.3.6.1.4.1.16174.1.1.3.3.1.3
    group1HumidDataStr: 1.3.6.1.4.1.16174.1.1.3.3.1.6
    group2Name: 1.3.6.1.4.1.16174.1.1.3.3.2.1
    group2TempDataStr: 1.3.6.1.4.1.16174.1.1.3.3.2.3
    group2HumidDataStr: 1.3.6.1.4.1.16174.1.1.3.3.2.6
    group3Name: 1.3.6.1.4.1.16174.1.1.3.3.3.1
    group3TempDataStr: 1.3.6.1.4.1.16174.1.1.3.3.3.3
    group3HumidDataStr: 1.3.6.1.4.1.16174.1.1.3.3.3.6
    group4Name: 1.3.6.1.4.1.16174.1.1.3.3.4.1
    group4TempDataStr: 1.3.6.1.4.1.16174.1.1.3.3.4.3
    group4HumidDataStr: 1.3.6.1.4.1.16174.1.1.3.3.4.6
cached: [unitMode]
let:
  # The unit is Celsius, Fahrenheit, Kelvin or Rankine. An input without a probe reads -999.9.
  zero: pick(unitMode, 'C', 0, 'F', 32, 'K', 273.15, 'R', 491.67)
  degree: pick(unitMode, 'C', 1, 'F', 1.8, 'K', 1, 'R', 1.8)
device:
  model: [unitModel, "match(sysDescr, 'EM1')"]
  version: unitFirmware
  serial: unitSerial
readings:
  - kind: temperature
    value: (group1TempDataStr - zero) / degree
    name: group1Name
    when: group1TempDataStr > -999
  - kind: temperature
    value: (group2TempDataStr - zero) / degree
    name: group2Name
    when: group2TempDataStr > -999
  - kind: temperature
    value: (group3TempDataStr - zero) / degree
    name: group3Name
    when: group3TempDataStr > -999
  - kind: temperature
    value: (group4TempDataStr - zero) / degree
    name: group4Name
    when: group4TempDataStr > -999
  - { kind: humidity, value: group1HumidDataStr / 100, name: group1Name, when: group1HumidDataStr >= 0 }
  - { kind: humidity, value: group2HumidDataStr / 100, name: group2Name, when: group2HumidDataStr >= 0 }
  - { kind: humidity, value: group3HumidDataStr / 100, name: group3Name, when: group3HumidDataStr >= 0 }
  - { kind: humidity, value: group4HumidDataStr / 100, name: group4Name, when: group4HumidDataStr >= 0 }
