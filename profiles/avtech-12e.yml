vendor: AVTECH
description: Room Alert 12E
mib_only: true
enterprises: [20916]
when: has(internal_sen_1)
objects:
  ROOMALERT12E-MIB:
    internal_sen_1: 1.3.6.1.4.1.20916.1.10.1.1.1
    digital_sen1_1: 1.3.6.1.4.1.20916.1.10.1.2.1
    digital_sen2_1: 1.3.6.1.4.1.20916.1.10.1.3.1
    digital_sen3_1: 1.3.6.1.4.1.20916.1.10.1.4.1
# The MIB gives no scale. Every other Room Alert counts hundredths.
readings:
  - { kind: temperature, value: internal_sen_1 / 100, name: Internal }
  - { kind: temperature, value: digital_sen1_1 / 100, name: Sensor 1 }
  - { kind: temperature, value: digital_sen2_1 / 100, name: Sensor 2 }
  - { kind: temperature, value: digital_sen3_1 / 100, name: Sensor 3 }
