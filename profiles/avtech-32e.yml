vendor: AVTECH
description: Room Alert 32E
enterprises: [20916]
when: matches(sysDescr, '(?i)Room ?Alert.*32e')
objects:
  ROOMALERT32E-MIB:
    internal_tempc: 1.3.6.1.4.1.20916.1.8.1.1.1.2
    internal_humidity: 1.3.6.1.4.1.20916.1.8.1.1.2.1
    digital_sen1_1: 1.3.6.1.4.1.20916.1.8.1.2.1.1
    digital_sen1_3: 1.3.6.1.4.1.20916.1.8.1.2.1.3
    digital_sen1_4: 1.3.6.1.4.1.20916.1.8.1.2.1.4
    digital_sen2_1: 1.3.6.1.4.1.20916.1.8.1.2.2.1
    digital_sen2_3: 1.3.6.1.4.1.20916.1.8.1.2.2.3
    digital_sen2_4: 1.3.6.1.4.1.20916.1.8.1.2.2.4
    digital_sen3_1: 1.3.6.1.4.1.20916.1.8.1.2.3.1
    digital_sen3_3: 1.3.6.1.4.1.20916.1.8.1.2.3.3
    digital_sen3_4: 1.3.6.1.4.1.20916.1.8.1.2.3.4
    digital_sen4_1: 1.3.6.1.4.1.20916.1.8.1.2.4.1
    digital_sen4_3: 1.3.6.1.4.1.20916.1.8.1.2.4.3
    digital_sen4_4: 1.3.6.1.4.1.20916.1.8.1.2.4.4
    digital_sen5_1: 1.3.6.1.4.1.20916.1.8.1.2.5.1
    digital_sen5_3: 1.3.6.1.4.1.20916.1.8.1.2.5.3
    digital_sen5_4: 1.3.6.1.4.1.20916.1.8.1.2.5.4
    digital_sen6_1: 1.3.6.1.4.1.20916.1.8.1.2.6.1
    digital_sen6_3: 1.3.6.1.4.1.20916.1.8.1.2.6.3
    digital_sen6_4: 1.3.6.1.4.1.20916.1.8.1.2.6.4
    digital_sen7_1: 1.3.6.1.4.1.20916.1.8.1.2.7.1
    digital_sen7_3: 1.3.6.1.4.1.20916.1.8.1.2.7.3
    digital_sen7_4: 1.3.6.1.4.1.20916.1.8.1.2.7.4
    digital_sen8_1: 1.3.6.1.4.1.20916.1.8.1.2.8.1
    digital_sen8_3: 1.3.6.1.4.1.20916.1.8.1.2.8.3
    digital_sen8_4: 1.3.6.1.4.1.20916.1.8.1.2.8.4
readings:
  - { kind: temperature, value: internal_tempc / 100, name: Internal }
  - { kind: humidity, value: internal_humidity / 10000, name: Internal }
  - { kind: temperature, value: digital_sen1_1 / 100, name: Sensor 1 }
  - { kind: temperature, value: digital_sen2_1 / 100, name: Sensor 2 }
  - { kind: temperature, value: digital_sen3_1 / 100, name: Sensor 3 }
  - { kind: temperature, value: digital_sen4_1 / 100, name: Sensor 4 }
  - { kind: temperature, value: digital_sen5_1 / 100, name: Sensor 5 }
  - { kind: temperature, value: digital_sen6_1 / 100, name: Sensor 6 }
  - { kind: temperature, value: digital_sen7_1 / 100, name: Sensor 7 }
  - { kind: temperature, value: digital_sen8_1 / 100, name: Sensor 8 }
  # Other kinds of sensor put up to 5 volts, an air speed or a thermocouple's reading in the third value.
  # Only a humidity sensor has a heat index, close to its temperature, in the fourth.
  - kind: humidity
    value: digital_sen1_3 / 10000
    name: Sensor 1
    when: digital_sen1_3 > 500
    unless: abs(fromFahrenheit(digital_sen1_4 / 100) - digital_sen1_1 / 100) > 20 || abs(digital_sen1_3 * 1.8 + 3200 - digital_sen1_4) < 3
  - kind: humidity
    value: digital_sen2_3 / 10000
    name: Sensor 2
    when: digital_sen2_3 > 500
    unless: abs(fromFahrenheit(digital_sen2_4 / 100) - digital_sen2_1 / 100) > 20 || abs(digital_sen2_3 * 1.8 + 3200 - digital_sen2_4) < 3
  - kind: humidity
    value: digital_sen3_3 / 10000
    name: Sensor 3
    when: digital_sen3_3 > 500
    unless: abs(fromFahrenheit(digital_sen3_4 / 100) - digital_sen3_1 / 100) > 20 || abs(digital_sen3_3 * 1.8 + 3200 - digital_sen3_4) < 3
  - kind: humidity
    value: digital_sen4_3 / 10000
    name: Sensor 4
    when: digital_sen4_3 > 500
    unless: abs(fromFahrenheit(digital_sen4_4 / 100) - digital_sen4_1 / 100) > 20 || abs(digital_sen4_3 * 1.8 + 3200 - digital_sen4_4) < 3
  - kind: humidity
    value: digital_sen5_3 / 10000
    name: Sensor 5
    when: digital_sen5_3 > 500
    unless: abs(fromFahrenheit(digital_sen5_4 / 100) - digital_sen5_1 / 100) > 20 || abs(digital_sen5_3 * 1.8 + 3200 - digital_sen5_4) < 3
  - kind: humidity
    value: digital_sen6_3 / 10000
    name: Sensor 6
    when: digital_sen6_3 > 500
    unless: abs(fromFahrenheit(digital_sen6_4 / 100) - digital_sen6_1 / 100) > 20 || abs(digital_sen6_3 * 1.8 + 3200 - digital_sen6_4) < 3
  - kind: humidity
    value: digital_sen7_3 / 10000
    name: Sensor 7
    when: digital_sen7_3 > 500
    unless: abs(fromFahrenheit(digital_sen7_4 / 100) - digital_sen7_1 / 100) > 20 || abs(digital_sen7_3 * 1.8 + 3200 - digital_sen7_4) < 3
  - kind: humidity
    value: digital_sen8_3 / 10000
    name: Sensor 8
    when: digital_sen8_3 > 500
    unless: abs(fromFahrenheit(digital_sen8_4 / 100) - digital_sen8_1 / 100) > 20 || abs(digital_sen8_3 * 1.8 + 3200 - digital_sen8_4) < 3
