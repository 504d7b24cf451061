vendor: Vertiv
description: Geist rack PDUs
enterprises: [21239]
objects:
  VERTIV-V5-MIB:
    productVersion: 1.3.6.1.4.1.21239.5.2.1.2
    temperatureUnits: 1.3.6.1.4.1.21239.5.2.1.7
    productModelNumber: 1.3.6.1.4.1.21239.5.2.1.8
    productSerialNumber: 1.3.6.1.4.1.21239.5.2.1.10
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
    thdSensorLabel: 1.3.6.1.4.1.21239.5.2.9.1.3
    thdSensorAvail: 1.3.6.1.4.1.21239.5.2.9.1.4
    thdSensorTemp: 1.3.6.1.4.1.21239.5.2.9.1.5
    thdSensorHumidity: 1.3.6.1.4.1.21239.5.2.9.1.6
cached: [temperatureUnits]
let:
  isFahrenheit: temperatureUnits == 0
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
    value: "isFahrenheit ? fromFahrenheit(tempSensorTemp / 10) : tempSensorTemp / 10"
    unless: tempSensorAvail == 0
    name: tempSensorLabel
  - &probe
    kind: temperature
    value: "isFahrenheit ? fromFahrenheit(thdSensorTemp / 10) : thdSensorTemp / 10"
    unless: thdSensorAvail == 0
    name: thdSensorLabel
  - { <<: *probe, kind: humidity, value: thdSensorHumidity / 100 }
