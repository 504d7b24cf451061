vendor: AVTECH
description: TemPageR 3E
mib_only: true
enterprises: [20916]
when: has(internal_tempc)
objects:
  TEMPAGER3E-MIB:
    internal_tempc: 1.3.6.1.4.1.20916.1.7.1.1.1.1
    digital_sen1_1: 1.3.6.1.4.1.20916.1.7.1.2.1.1
    digital_sen2_1: 1.3.6.1.4.1.20916.1.7.1.2.2.1
readings:
  - { kind: temperature, value: internal_tempc / 100, name: Internal }
  - { kind: temperature, value: digital_sen1_1 / 100, name: Sensor 1 }
  - { kind: temperature, value: digital_sen2_1 / 100, name: Sensor 2 }
