vendor: Gude
description: Expert Power Control 1104 and 1202, and Expert Sensor Box
enterprises: [28507]
objects:
  # GUDEADS-EPC1202-MIB
  epc1202PowerActive: 1.3.6.1.4.1.28507.43.1.5.1.2.1.4
  epc1202Current: 1.3.6.1.4.1.28507.43.1.5.1.2.1.5
  epc1202Voltage: 1.3.6.1.4.1.28507.43.1.5.1.2.1.6
  # GUDEADS-ESB7213-MIB
  esb7213TempSensor: 1.3.6.1.4.1.28507.66.1.6.1.1.2
  esb7213HygroSensor: 1.3.6.1.4.1.28507.66.1.6.1.1.3
  esb7213ExtSensorName: 1.3.6.1.4.1.28507.66.1.6.1.1.32
  # GUDEADS-ESB7214-MIB
  esb7214TempSensor: 1.3.6.1.4.1.28507.67.1.6.1.1.2
  esb7214HygroSensor: 1.3.6.1.4.1.28507.67.1.6.1.1.3
  esb7214ExtSensorName: 1.3.6.1.4.1.28507.67.1.6.1.1.32
  # GUDEADS-EPC1104-MIB
  epc1104FWVersion: 1.3.6.1.4.1.28507.68.1.1.2.2
  epc1104SerialNumber: 1.3.6.1.4.1.28507.68.1.1.2.5
  epc1104TempSensor: 1.3.6.1.4.1.28507.68.1.6.1.1.2
  epc1104HygroSensor: 1.3.6.1.4.1.28507.68.1.6.1.1.3
  epc1104ExtSensorName: 1.3.6.1.4.1.28507.68.1.6.1.1.32
device:
  model: match(sysDescr, '^Expert .+')
  version: epc1104FWVersion
  serial: epc1104SerialNumber
readings:
  - { kind: power, value: epc1202PowerActive, name: "'Line ' + index" }
  - { kind: current, value: epc1202Current / 1000, name: "'Line ' + index" }
  - { kind: voltage, value: epc1202Voltage, name: "'Line ' + index" }
  - { kind: temperature, value: "except(epc1104TempSensor, -9999) / 10", name: epc1104ExtSensorName }
  - { kind: humidity, value: "except(epc1104HygroSensor, -9999) / 1000", name: epc1104ExtSensorName }
  - { kind: temperature, value: "except(esb7213TempSensor, -9999) / 10", name: esb7213ExtSensorName }
  - { kind: humidity, value: "except(esb7213HygroSensor, -9999) / 1000", name: esb7213ExtSensorName }
  - { kind: temperature, value: "except(esb7214TempSensor, -9999) / 10", name: esb7214ExtSensorName }
  - { kind: humidity, value: "except(esb7214HygroSensor, -9999) / 1000", name: esb7214ExtSensorName }
