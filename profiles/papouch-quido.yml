vendor: Papouch
description: Quido I/O modules
enterprises: [18248]
objects:
  QUIDOS-MIB:
    temperatureReading: 1.3.6.1.4.1.18248.16.1.1
readings:
  - { kind: temperature, value: temperatureReading / 10 }
