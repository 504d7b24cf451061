vendor: AVTECH
description: Room Alert 26W
mib_only: true
enterprises: [20916]
when: matches(sysDescr, '(?i)Room ?Alert.*26w') || has(internal_tempc)
objects:
  ROOMALERT26W-MIB:
    internal_tempc: 1.3.6.1.4.1.20916.1.4.1.1.1.2
    internal_humidity: 1.3.6.1.4.1.20916.1.4.1.1.2.1
    internal_power: 1.3.6.1.4.1.20916.1.4.1.1.3.1
    flood_detected: 1.3.6.1.4.1.20916.1.4.1.1.4.1
    digital_sen1_1: 1.3.6.1.4.1.20916.1.4.1.2.1.1
    digital_sen1_3: 1.3.6.1.4.1.20916.1.4.1.2.1.3
    digital_sen1_4: 1.3.6.1.4.1.20916.1.4.1.2.1.4
    digital_sen2_1: 1.3.6.1.4.1.20916.1.4.1.2.2.1
    digital_sen2_3: 1.3.6.1.4.1.20916.1.4.1.2.2.3
    digital_sen2_4: 1.3.6.1.4.1.20916.1.4.1.2.2.4
    digital_sen3_1: 1.3.6.1.4.1.20916.1.4.1.2.3.1
    digital_sen3_3: 1.3.6.1.4.1.20916.1.4.1.2.3.3
    digital_sen3_4: 1.3.6.1.4.1.20916.1.4.1.2.3.4
    digital_sen4_1: 1.3.6.1.4.1.20916.1.4.1.2.4.1
    digital_sen4_3: 1.3.6.1.4.1.20916.1.4.1.2.4.3
    digital_sen4_4: 1.3.6.1.4.1.20916.1.4.1.2.4.4
    digital_sen5_1: 1.3.6.1.4.1.20916.1.4.1.2.5.1
    digital_sen5_3: 1.3.6.1.4.1.20916.1.4.1.2.5.3
    digital_sen5_4: 1.3.6.1.4.1.20916.1.4.1.2.5.4
    digital_sen6_1: 1.3.6.1.4.1.20916.1.4.1.2.6.1
    digital_sen6_3: 1.3.6.1.4.1.20916.1.4.1.2.6.3
    digital_sen6_4: 1.3.6.1.4.1.20916.1.4.1.2.6.4
let:
  # Other kinds of sensor put up to 5 volts, an air speed or a thermocouple's reading in the third value.
  # Only a humidity sensor has a heat index, close to its temperature, in the fourth.
  humidity(third, celsius, fourth): >-
    third <= 500 || (abs(fromFahrenheit(fourth / 100) - celsius / 100) > 20 || abs(third * 1.8 + 3200 - fourth) < 3 ?? false)
    ? '' : third / 10000
readings:
  - { kind: temperature, value: internal_tempc / 100, name: Internal }
  - { kind: humidity, value: internal_humidity / 10000, name: Internal }
  - { kind: temperature, value: digital_sen1_1 / 100, name: Sensor 1 }
  - { kind: temperature, value: digital_sen2_1 / 100, name: Sensor 2 }
  - { kind: temperature, value: digital_sen3_1 / 100, name: Sensor 3 }
  - { kind: temperature, value: digital_sen4_1 / 100, name: Sensor 4 }
  - { kind: temperature, value: digital_sen5_1 / 100, name: Sensor 5 }
  - { kind: temperature, value: digital_sen6_1 / 100, name: Sensor 6 }
  - { kind: humidity, value: "humidity(digital_sen1_3, digital_sen1_1, digital_sen1_4)", name: Sensor 1 }
  - { kind: humidity, value: "humidity(digital_sen2_3, digital_sen2_1, digital_sen2_4)", name: Sensor 2 }
  - { kind: humidity, value: "humidity(digital_sen3_3, digital_sen3_1, digital_sen3_4)", name: Sensor 3 }
  - { kind: humidity, value: "humidity(digital_sen4_3, digital_sen4_1, digital_sen4_4)", name: Sensor 4 }
  - { kind: humidity, value: "humidity(digital_sen5_3, digital_sen5_1, digital_sen5_4)", name: Sensor 5 }
  - { kind: humidity, value: "humidity(digital_sen6_3, digital_sen6_1, digital_sen6_4)", name: Sensor 6 }
  - { kind: on_battery, value: internal_power == 1, name: Room Alert }
  - { kind: alarm_status, value: flood_detected, name: Water, ok: [0], failed: [1] }
