vendor: Vigintos
description: Transmitter controllers
enterprises: [27993]
objects:
  VEL-HOST2-MIB:
    host2Version: 1.3.6.1.4.1.27993.5.2
    host2DevParName: 1.3.6.1.4.1.27993.5.9.1.2
    host2DevParValue: 1.3.6.1.4.1.27993.5.9.1.3
    host2DevParUnit: 1.3.6.1.4.1.27993.5.9.1.4
cached: [host2DevParUnit]
device:
  version: host2Version
readings:
  - &value
    kind: voltage
    value: host2DevParValue
    when: host2DevParUnit == 'V'
    name: "'Device ' + arc(1) + ' ' + host2DevParName"
  - { <<: *value, kind: current, when: host2DevParUnit == 'A' }
  - { <<: *value, kind: power, when: host2DevParUnit == 'W' }
  - { <<: *value, kind: power, value: host2DevParValue / 1000, when: host2DevParUnit == 'mW' }
  - { <<: *value, kind: temperature, when: "matches(host2DevParName, 'Temperature')" }
