vendor: AVTECH
description: Room Alert 4E
enterprises: [20916]
when: matches(sysDescr, '(?i)Room ?Alert.*4e')
objects:
  ROOMALERT4E-MIB:
    internal_tempc: 1.3.6.1.4.1.20916.1.6.1.1.1.2
    digital_sen1_1: 1.3.6.1.4.1.20916.1.6.1.2.1.1
    digital_sen1_3: 1.3.6.1.4.1.20916.1.6.1.2.1.3
    digital_sen1_4: 1.3.6.1.4.1.20916.1.6.1.2.1.4
    digital_sen2_1: 1.3.6.1.4.1.20916.1.6.1.2.2.1
    digital_sen2_3: 1.3.6.1.4.1.20916.1.6.1.2.2.3
    digital_sen2_4: 1.3.6.1.4.1.20916.1.6.1.2.2.4
readings:
  - { kind: temperature, value: internal_tempc / 100, name: Internal }
  - { kind: temperature, value: digital_sen1_1 / 100, name: Sensor 1 }
  - { kind: temperature, value: digital_sen2_1 / 100, name: Sensor 2 }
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
