vendor: Vertiv
description: Geist Watchdog 15 and 100 monitors
mib_only: true
enterprises: [21239]
when: has(temperatureUnits)
objects:
  GEIST-V4-MIB:
    productTitle: 1.3.6.1.4.1.21239.5.1.1.1
    productVersion: 1.3.6.1.4.1.21239.5.1.1.2
    temperatureUnits: 1.3.6.1.4.1.21239.5.1.1.7
    internalSerial: 1.3.6.1.4.1.21239.5.1.2.1.2
    internalName: 1.3.6.1.4.1.21239.5.1.2.1.3
    internalAvail: 1.3.6.1.4.1.21239.5.1.2.1.4
    internalTemp: 1.3.6.1.4.1.21239.5.1.2.1.5
    internalHumidity: 1.3.6.1.4.1.21239.5.1.2.1.6
    tempSensorName: 1.3.6.1.4.1.21239.5.1.4.1.3
    tempSensorAvail: 1.3.6.1.4.1.21239.5.1.4.1.4
    tempSensorTemp: 1.3.6.1.4.1.21239.5.1.4.1.5
    airFlowSensorName: 1.3.6.1.4.1.21239.5.1.5.1.3
    airFlowSensorAvail: 1.3.6.1.4.1.21239.5.1.5.1.4
    airFlowSensorTemp: 1.3.6.1.4.1.21239.5.1.5.1.5
    airFlowSensorHumidity: 1.3.6.1.4.1.21239.5.1.5.1.7
    dewPointSensorName: 1.3.6.1.4.1.21239.5.1.6.1.3
    dewPointSensorAvail: 1.3.6.1.4.1.21239.5.1.6.1.4
    dewPointSensorTemp: 1.3.6.1.4.1.21239.5.1.6.1.5
    dewPointSensorHumidity: 1.3.6.1.4.1.21239.5.1.6.1.6
    t3hdSensorAvail: 1.3.6.1.4.1.21239.5.1.8.1.4
    t3hdSensorIntName: 1.3.6.1.4.1.21239.5.1.8.1.5
    t3hdSensorIntTemp: 1.3.6.1.4.1.21239.5.1.8.1.6
    t3hdSensorIntHumidity: 1.3.6.1.4.1.21239.5.1.8.1.7
    t3hdSensorExtAAvail: 1.3.6.1.4.1.21239.5.1.8.1.9
    t3hdSensorExtAName: 1.3.6.1.4.1.21239.5.1.8.1.10
    t3hdSensorExtATemp: 1.3.6.1.4.1.21239.5.1.8.1.11
    t3hdSensorExtBAvail: 1.3.6.1.4.1.21239.5.1.8.1.12
    t3hdSensorExtBName: 1.3.6.1.4.1.21239.5.1.8.1.13
    t3hdSensorExtBTemp: 1.3.6.1.4.1.21239.5.1.8.1.14
    thdSensorName: 1.3.6.1.4.1.21239.5.1.9.1.3
    thdSensorAvail: 1.3.6.1.4.1.21239.5.1.9.1.4
    thdSensorTemp: 1.3.6.1.4.1.21239.5.1.9.1.5
    thdSensorHumidity: 1.3.6.1.4.1.21239.5.1.9.1.6
let:
  celsius(x): "temperatureUnits == 0 ? fromFahrenheit(x / 10) : x / 10"
device:
  model: productTitle
  version: productVersion
  serial: first(internalSerial)
readings:
  - &internal
    kind: temperature
    value: celsius(internalTemp)
    name: internalName
    unless: internalAvail == 0
  - { <<: *internal, kind: humidity, value: internalHumidity / 100 }
  - { kind: temperature, value: celsius(tempSensorTemp), name: tempSensorName, unless: tempSensorAvail == 0 }
  - &airFlow
    kind: temperature
    value: celsius(airFlowSensorTemp)
    name: airFlowSensorName
    unless: airFlowSensorAvail == 0
  - { <<: *airFlow, kind: humidity, value: airFlowSensorHumidity / 100 }
  - &dewPoint
    kind: temperature
    value: celsius(dewPointSensorTemp)
    name: dewPointSensorName
    unless: dewPointSensorAvail == 0
  - { <<: *dewPoint, kind: humidity, value: dewPointSensorHumidity / 100 }
  - &thd
    kind: temperature
    value: celsius(thdSensorTemp)
    name: thdSensorName
    unless: thdSensorAvail == 0
  - { <<: *thd, kind: humidity, value: thdSensorHumidity / 100 }
  - &t3hd
    kind: temperature
    value: celsius(t3hdSensorIntTemp)
    name: t3hdSensorIntName
    unless: t3hdSensorAvail == 0
  - { <<: *t3hd, kind: humidity, value: t3hdSensorIntHumidity / 100 }
  - kind: temperature
    value: celsius(t3hdSensorExtATemp)
    name: t3hdSensorExtAName
    unless: t3hdSensorExtAAvail == 0
  - kind: temperature
    value: celsius(t3hdSensorExtBTemp)
    name: t3hdSensorExtBName
    unless: t3hdSensorExtBAvail == 0
