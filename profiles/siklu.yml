vendor: Siklu
description: EtherHaul radios
enterprises: [31926]
objects:
  RADIO-BRIDGE-MIB:
    rbSysVoltage: 1.3.6.1.4.1.31926.1.1
    rbSysTemperature: 1.3.6.1.4.1.31926.1.2
readings:
  - { kind: temperature, value: rbSysTemperature, name: System }
  - { kind: voltage, value: "except(rbSysVoltage, 0)", name: Supply }
