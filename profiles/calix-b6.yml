vendor: Calix
description: B6 access nodes, formerly Occam
enterprises: [6066]
objects:
  OCCAM-ENTITY-MIB:
    entitySerialNum: 1.3.6.1.4.1.6066.2.1.3.1.1.6
    entitySoftwareRev: 1.3.6.1.4.1.6066.2.1.3.1.1.9
  OCCAM-SENSOR-MIB:
    sensorName: 1.3.6.1.4.1.6066.2.1.3.2.1.1.1.1.2
    sensorType: 1.3.6.1.4.1.6066.2.1.3.2.1.1.1.1.3
    sensorValue: 1.3.6.1.4.1.6066.2.1.3.2.1.1.1.1.4
cached: [sensorType]
device:
  model: match(sysDescr, '^(?:B6-|BLC ).+')
  version: entitySoftwareRev
  serial: entitySerialNum
readings:
  # The agent counts thousandths, whatever sensorScale says.
  - { kind: voltage, value: sensorValue / 1000, name: sensorName, when: sensorType == 2 }
  - { kind: temperature, value: sensorValue / 1000, name: sensorName, when: sensorType == 3 }
