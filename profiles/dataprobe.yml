vendor: Dataprobe
description: iBoot PDUs
enterprises: [1418]
objects:
  IBOOTPDU-MIB:
    firmwareVersion: 1.3.6.1.4.1.1418.6.1.1
    deviceModelName: 1.3.6.1.4.1.1418.6.1.4
    voltageLC1: 1.3.6.1.4.1.1418.6.6.1
    currentLC1: 1.3.6.1.4.1.1418.6.6.2
    voltageLC2: 1.3.6.1.4.1.1418.6.6.3
    currentLC2: 1.3.6.1.4.1.1418.6.6.4
device:
  model: deviceModelName
  version: firmwareVersion
readings:
  - { kind: voltage, value: voltageLC1 / 100, name: Line cord 1 }
  - { kind: current, value: currentLC1 / 100, name: Line cord 1 }
  - { kind: voltage, value: voltageLC2 / 100, name: Line cord 2 }
  - { kind: current, value: currentLC2 / 100, name: Line cord 2 }
