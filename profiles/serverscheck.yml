vendor: ServersCheck
description: Sensor gateways and ControlBox TH-332
enterprises: [17095]
objects:
  ServersCheck:
    productversion: 1.3.6.1.4.1.17095.1.2
    sensor1name: 1.3.6.1.4.1.17095.3.1
    sensor1Value: 1.3.6.1.4.1.17095.3.2
    sensor2name: 1.3.6.1.4.1.17095.3.5
    sensor2Value: 1.3.6.1.4.1.17095.3.6
    sensor3name: 1.3.6.1.4.1.17095.3.9
    sensor3Value: 1.3.6.1.4.1.17095.3.10
    sensor4name: 1.3.6.1.4.1.17095.3.13
    sensor4Value: 1.3.6.1.4.1.17095.3.14
    sensor5name: 1.3.6.1.4.1.17095.3.17
    sensor5Value: 1.3.6.1.4.1.17095.3.18
  CONTROLBOX-TH332-MIB:
    temperature: 1.3.6.1.4.1.17095.2.1.3
    humidity: 1.3.6.1.4.1.17095.2.1.4
device:
  model: match(sysDescr, '^TH-\w+')
  version: match(productversion, '\d.*')
readings:
  - { kind: temperature, value: temperature, name: Probe }
  - { kind: humidity, value: humidity / 100, name: Probe }
  # Only its name tells what a sensor measures.
  - { kind: temperature, value: sensor1Value, when: "matches(sensor1name, '(?i)temp')", name: sensor1name }
  - kind: humidity
    value: sensor1Value / 100
    when: matches(sensor1name, '(?i)humid')
    name: sensor1name
  - { kind: temperature, value: sensor2Value, when: "matches(sensor2name, '(?i)temp')", name: sensor2name }
  - kind: humidity
    value: sensor2Value / 100
    when: matches(sensor2name, '(?i)humid')
    name: sensor2name
  - { kind: temperature, value: sensor3Value, when: "matches(sensor3name, '(?i)temp')", name: sensor3name }
  - kind: humidity
    value: sensor3Value / 100
    when: matches(sensor3name, '(?i)humid')
    name: sensor3name
  - { kind: temperature, value: sensor4Value, when: "matches(sensor4name, '(?i)temp')", name: sensor4name }
  - kind: humidity
    value: sensor4Value / 100
    when: matches(sensor4name, '(?i)humid')
    name: sensor4name
  - { kind: temperature, value: sensor5Value, when: "matches(sensor5name, '(?i)temp')", name: sensor5name }
  - kind: humidity
    value: sensor5Value / 100
    when: matches(sensor5name, '(?i)humid')
    name: sensor5name
