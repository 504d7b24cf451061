vendor: Vertiv
description: Geist rack PDUs
enterprises: [21239]
objects:
  VERTIV-V5-MIB:
    productVersion: 1.3.6.1.4.1.21239.5.2.1.2
    temperatureUnits: 1.3.6.1.4.1.21239.5.2.1.7
    productModelNumber: 1.3.6.1.4.1.21239.5.2.1.8
    productSerialNumber: 1.3.6.1.4.1.21239.5.2.1.10
    productAlarmCount: 1.3.6.1.4.1.21239.5.2.1.13
    productWarnCount: 1.3.6.1.4.1.21239.5.2.1.14
    pduMainLabel: 1.3.6.1.4.1.21239.5.2.3.1.1.4
    pduMainAvail: 1.3.6.1.4.1.21239.5.2.3.1.1.5
    pduTotalLabel: 1.3.6.1.4.1.21239.5.2.3.1.1.8
    pduTotalRealPower: 1.3.6.1.4.1.21239.5.2.3.1.1.9
    pduTotalEnergy: 1.3.6.1.4.1.21239.5.2.3.1.1.12
    pduPhaseLabel: 1.3.6.1.4.1.21239.5.2.3.2.1.3
    pduPhaseVoltage: 1.3.6.1.4.1.21239.5.2.3.2.1.4
    pduPhaseCurrent: 1.3.6.1.4.1.21239.5.2.3.2.1.8
    pduPhaseRealPower: 1.3.6.1.4.1.21239.5.2.3.2.1.12
    pduPhaseEnergy: 1.3.6.1.4.1.21239.5.2.3.2.1.15
    pduBreakerLabel: 1.3.6.1.4.1.21239.5.2.3.3.1.3
    pduBreakerCurrent: 1.3.6.1.4.1.21239.5.2.3.3.1.4
    pduLineLabel: 1.3.6.1.4.1.21239.5.2.3.4.1.3
    pduLineCurrent: 1.3.6.1.4.1.21239.5.2.3.4.1.4
    pduOutletMeterLabel: 1.3.6.1.4.1.21239.5.2.3.6.1.3
    pduOutletMeterCurrent: 1.3.6.1.4.1.21239.5.2.3.6.1.8
    pduOutletMeterRealPower: 1.3.6.1.4.1.21239.5.2.3.6.1.12
    pduOutletMeterEnergy: 1.3.6.1.4.1.21239.5.2.3.6.1.15
    tempSensorLabel: 1.3.6.1.4.1.21239.5.2.4.1.3
    tempSensorAvail: 1.3.6.1.4.1.21239.5.2.4.1.4
    tempSensorTemp: 1.3.6.1.4.1.21239.5.2.4.1.5
    airFlowSensorLabel: 1.3.6.1.4.1.21239.5.2.5.1.3
    airFlowSensorAvail: 1.3.6.1.4.1.21239.5.2.5.1.4
    airFlowSensorTemp: 1.3.6.1.4.1.21239.5.2.5.1.5
    airFlowSensorHumidity: 1.3.6.1.4.1.21239.5.2.5.1.7
    t3hdSensorLabel: 1.3.6.1.4.1.21239.5.2.8.1.3
    t3hdSensorAvail: 1.3.6.1.4.1.21239.5.2.8.1.4
    t3hdSensorIntLabel: 1.3.6.1.4.1.21239.5.2.8.1.5
    t3hdSensorIntTemp: 1.3.6.1.4.1.21239.5.2.8.1.6
    t3hdSensorIntHumidity: 1.3.6.1.4.1.21239.5.2.8.1.7
    t3hdSensorExtAAvail: 1.3.6.1.4.1.21239.5.2.8.1.9
    t3hdSensorExtALabel: 1.3.6.1.4.1.21239.5.2.8.1.10
    t3hdSensorExtATemp: 1.3.6.1.4.1.21239.5.2.8.1.11
    t3hdSensorExtBAvail: 1.3.6.1.4.1.21239.5.2.8.1.12
    t3hdSensorExtBLabel: 1.3.6.1.4.1.21239.5.2.8.1.13
    t3hdSensorExtBTemp: 1.3.6.1.4.1.21239.5.2.8.1.14
    thdSensorLabel: 1.3.6.1.4.1.21239.5.2.9.1.3
    thdSensorAvail: 1.3.6.1.4.1.21239.5.2.9.1.4
    thdSensorTemp: 1.3.6.1.4.1.21239.5.2.9.1.5
    thdSensorHumidity: 1.3.6.1.4.1.21239.5.2.9.1.6
    humiditySensorLabel: 1.3.6.1.4.1.21239.5.2.12.1.3
    humiditySensorAvail: 1.3.6.1.4.1.21239.5.2.12.1.4
    humiditySensorValue: 1.3.6.1.4.1.21239.5.2.12.1.5
cached: [temperatureUnits]
let:
  celsius(x): "temperatureUnits == 0 ? fromFahrenheit(x / 10) : x / 10"
device:
  model: productModelNumber
  version: productVersion
  serial: productSerialNumber
readings:
  - { kind: power, value: pduTotalRealPower, name: pduTotalLabel }
  - { kind: energy, value: pduTotalEnergy * 3600, name: pduTotalLabel }
  - { kind: voltage, value: pduPhaseVoltage / 10, name: pduPhaseLabel }
  - { kind: current, value: pduPhaseCurrent / 100, name: pduPhaseLabel }
  - { kind: power, value: pduPhaseRealPower, name: pduPhaseLabel }
  - { kind: energy, value: pduPhaseEnergy * 3600, name: pduPhaseLabel }
  - { kind: current, value: pduBreakerCurrent / 100, name: pduBreakerLabel }
  - { kind: current, value: pduLineCurrent / 100, name: pduLineLabel }
  - { kind: current, value: pduOutletMeterCurrent / 100, name: pduOutletMeterLabel }
  - { kind: power, value: pduOutletMeterRealPower, name: pduOutletMeterLabel }
  - { kind: energy, value: pduOutletMeterEnergy * 3600, name: pduOutletMeterLabel }
  - kind: temperature
    value: celsius(tempSensorTemp)
    unless: tempSensorAvail == 0
    name: tempSensorLabel
  - &probe
    kind: temperature
    value: celsius(thdSensorTemp)
    unless: thdSensorAvail == 0
    name: thdSensorLabel
  - { <<: *probe, kind: humidity, value: thdSensorHumidity / 100 }
  - &airFlow {
      kind: temperature,
      value: celsius(airFlowSensorTemp),
      unless: airFlowSensorAvail == 0,
      name: airFlowSensorLabel,
    }
  - { <<: *airFlow, kind: humidity, value: airFlowSensorHumidity / 100 }
  - &triple {
      kind: temperature,
      value: celsius(t3hdSensorIntTemp),
      unless: t3hdSensorAvail == 0,
      name: t3hdSensorIntLabel,
    }
  - { <<: *triple, kind: humidity, value: t3hdSensorIntHumidity / 100 }
  - {
      kind: temperature,
      value: celsius(t3hdSensorExtATemp),
      unless: t3hdSensorExtAAvail == 0,
      name: t3hdSensorExtALabel,
    }
  - {
      kind: temperature,
      value: celsius(t3hdSensorExtBTemp),
      unless: t3hdSensorExtBAvail == 0,
      name: t3hdSensorExtBLabel,
    }
  - {
      kind: humidity,
      value: humiditySensorValue / 100,
      unless: humiditySensorAvail == 0,
      name: humiditySensorLabel,
    }
  - { kind: sensor_status, value: tempSensorAvail != 0, name: tempSensorLabel }
  - { kind: sensor_status, value: thdSensorAvail != 0, name: thdSensorLabel }
  - { kind: sensor_status, value: t3hdSensorAvail != 0, name: t3hdSensorLabel }
  - { kind: enclosure_status, value: pduMainAvail, name: pduMainLabel, ok: [1], degraded: [0, 2] }
  # The MIB counts the alarms that the owner has set, and does not say which have tripped.
  - {
      kind: alarm_status,
      value: "productAlarmCount > 0 ? 'failed' : productWarnCount > 0 ? 'degraded' : 'ok'",
      name: A limit that is set on the PDU,
    }
