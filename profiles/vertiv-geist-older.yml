vendor: Vertiv
description: Geist monitors and rack PDUs with firmware 3
mib_only: true
enterprises: [21239]
when: has(productTitle)
objects:
  GEIST-MIB-V3:
    productTitle: 1.3.6.1.4.1.21239.2.1.1
    productVersion: 1.3.6.1.4.1.21239.2.1.2
    temperaturePrecision: 1.3.6.1.4.1.21239.2.1.9
    climateName: 1.3.6.1.4.1.21239.2.2.1.3
    climateAvail: 1.3.6.1.4.1.21239.2.2.1.4
    climateTempC: 1.3.6.1.4.1.21239.2.2.1.5
    climateHumidity: 1.3.6.1.4.1.21239.2.2.1.7
    tempSensorName: 1.3.6.1.4.1.21239.2.4.1.3
    tempSensorAvail: 1.3.6.1.4.1.21239.2.4.1.4
    tempSensorTempC: 1.3.6.1.4.1.21239.2.4.1.5
    airFlowSensorName: 1.3.6.1.4.1.21239.2.5.1.3
    airFlowSensorAvail: 1.3.6.1.4.1.21239.2.5.1.4
    airFlowSensorTempC: 1.3.6.1.4.1.21239.2.5.1.5
    airFlowSensorHumidity: 1.3.6.1.4.1.21239.2.5.1.8
    dewPointSensorName: 1.3.6.1.4.1.21239.2.17.1.3
    dewPointSensorAvail: 1.3.6.1.4.1.21239.2.17.1.4
    dewPointSensorTempC: 1.3.6.1.4.1.21239.2.17.1.5
    dewPointSensorHumidity: 1.3.6.1.4.1.21239.2.17.1.7
    ctrl3ChIECName: 1.3.6.1.4.1.21239.2.25.1.3
    ctrl3ChIECAvail: 1.3.6.1.4.1.21239.2.25.1.4
    ctrl3ChIECVoltsA: 1.3.6.1.4.1.21239.2.25.1.6
    ctrl3ChIECDeciAmpsA: 1.3.6.1.4.1.21239.2.25.1.8
    ctrl3ChIECRealPowerA: 1.3.6.1.4.1.21239.2.25.1.10
    ctrl3ChIECVoltsB: 1.3.6.1.4.1.21239.2.25.1.14
    ctrl3ChIECDeciAmpsB: 1.3.6.1.4.1.21239.2.25.1.16
    ctrl3ChIECRealPowerB: 1.3.6.1.4.1.21239.2.25.1.18
    ctrl3ChIECVoltsC: 1.3.6.1.4.1.21239.2.25.1.22
    ctrl3ChIECDeciAmpsC: 1.3.6.1.4.1.21239.2.25.1.24
    ctrl3ChIECRealPowerC: 1.3.6.1.4.1.21239.2.25.1.26
let:
  celsius(x): "x / ((temperaturePrecision == 1 ?? false) ? 10 : 1)"
device:
  model: productTitle
  version: productVersion
readings:
  - &climate { kind: temperature, value: celsius(climateTempC), name: climateName, unless: climateAvail == 0 }
  - { <<: *climate, kind: humidity, value: "except(climateHumidity, 0) / 100" }
  - { kind: temperature, value: celsius(tempSensorTempC), name: tempSensorName, unless: tempSensorAvail == 0 }
  - &airFlow
    kind: temperature
    value: celsius(airFlowSensorTempC)
    name: airFlowSensorName
    unless: airFlowSensorAvail == 0
  - { <<: *airFlow, kind: humidity, value: airFlowSensorHumidity / 100 }
  - &dewPoint
    kind: temperature
    value: celsius(dewPointSensorTempC)
    name: dewPointSensorName
    unless: dewPointSensorAvail == 0
  - { <<: *dewPoint, kind: humidity, value: dewPointSensorHumidity / 100 }
  # A PDU gives 0 V for the phases that it lacks.
  - &a { kind: voltage, value: ctrl3ChIECVoltsA, name: ctrl3ChIECName + ' L1', when: ctrl3ChIECAvail == 1 }
  - { <<: *a, kind: current, value: ctrl3ChIECDeciAmpsA / 10 }
  - { <<: *a, kind: power, value: ctrl3ChIECRealPowerA }
  - &b { kind: voltage, value: ctrl3ChIECVoltsB, name: ctrl3ChIECName + ' L2', when: ctrl3ChIECVoltsB > 0 }
  - { <<: *b, kind: current, value: ctrl3ChIECDeciAmpsB / 10 }
  - { <<: *b, kind: power, value: ctrl3ChIECRealPowerB }
  - &c { kind: voltage, value: ctrl3ChIECVoltsC, name: ctrl3ChIECName + ' L3', when: ctrl3ChIECVoltsC > 0 }
  - { <<: *c, kind: current, value: ctrl3ChIECDeciAmpsC / 10 }
  - { <<: *c, kind: power, value: ctrl3ChIECRealPowerC }
