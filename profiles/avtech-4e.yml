vendor: AVTECH
description: Room Alert 4E
mib_only: true
enterprises: [20916]
when: matches(sysDescr, '(?i)Room ?Alert.*4e') || has(internal_tempc)
objects:
  ROOMALERT4E-MIB:
    internal_tempc: 1.3.6.1.4.1.20916.1.6.1.1.1.2
    digital_sen1_1: 1.3.6.1.4.1.20916.1.6.1.2.1.1
    digital_sen1_3: 1.3.6.1.4.1.20916.1.6.1.2.1.3
    digital_sen1_4: 1.3.6.1.4.1.20916.1.6.1.2.1.4
    digital_sen2_1: 1.3.6.1.4.1.20916.1.6.1.2.2.1
    digital_sen2_3: 1.3.6.1.4.1.20916.1.6.1.2.2.3
    digital_sen2_4: 1.3.6.1.4.1.20916.1.6.1.2.2.4
let:
  # Other kinds of sensor put up to 5 volts, an air speed or a thermocouple's reading in the third value.
  # Only a humidity sensor has a heat index, close to its temperature, in the fourth.
  humidity(third, celsius, fourth): >-
    third <= 500 || (abs(fromFahrenheit(fourth / 100) - celsius / 100) > 20 || abs(third * 1.8 + 3200 - fourth) < 3 ?? false)
    ? '' : third / 10000
readings:
  - { kind: temperature, value: internal_tempc / 100, name: Internal }
  - { kind: temperature, value: digital_sen1_1 / 100, name: Sensor 1 }
  - { kind: temperature, value: digital_sen2_1 / 100, name: Sensor 2 }
  - { kind: humidity, value: "humidity(digital_sen1_3, digital_sen1_1, digital_sen1_4)", name: Sensor 1 }
  - { kind: humidity, value: "humidity(digital_sen2_3, digital_sen2_1, digital_sen2_4)", name: Sensor 2 }
