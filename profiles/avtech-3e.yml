vendor: AVTECH
description: Room Alert 3E
mib_only: true
enterprises: [20916]
when: matches(sysDescr, '(?i)Room ?Alert.*3E') || has(digital_sen1_1)
objects:
  ROOMALERT3E-MIB:
    digital_sen1_1: 1.3.6.1.4.1.20916.1.9.1.1.1.1
    digital_sen2_1: 1.3.6.1.4.1.20916.1.9.1.1.2.1
readings:
  - { kind: temperature, value: digital_sen1_1 / 100, name: Internal }
  - { kind: temperature, value: digital_sen2_1 / 100, name: Sensor 1 }
