vendor: Embedded Data Systems
description: 1-Wire servers
enterprises: [31440]
objects:
  EDS-MIB:
    eProductName: 1.3.6.1.4.1.31440.1.2
    eFirmwareVersion: 1.3.6.1.4.1.31440.1.4
    owDS18B20Temperature: 1.3.6.1.4.1.31440.10.5.1.1
device:
  model: eProductName
  version: eFirmwareVersion
readings:
  - { kind: temperature, value: owDS18B20Temperature, name: "'Sensor ' + index" }
