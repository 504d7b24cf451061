vendor: Tycon
description: TPDIN-Monitor-WEB2
enterprises: [45621]
when: matches(sysObjectID, '\.45621\.2')
objects:
  TPDIN2-MIB:
    voltage1: 1.3.6.1.4.1.45621.2.2.5
    voltage2: 1.3.6.1.4.1.45621.2.2.6
    voltage3: 1.3.6.1.4.1.45621.2.2.7
    voltage4: 1.3.6.1.4.1.45621.2.2.8
    current1: 1.3.6.1.4.1.45621.2.2.9
    current2: 1.3.6.1.4.1.45621.2.2.10
    current3: 1.3.6.1.4.1.45621.2.2.11
    current4: 1.3.6.1.4.1.45621.2.2.12
    temperature1: 1.3.6.1.4.1.45621.2.2.13
    temperature2: 1.3.6.1.4.1.45621.2.2.14
readings:
  # The MIB says tenths, but the agent sends text with a decimal point.
  - { kind: voltage, value: voltage1, name: Voltage 1 }
  - { kind: current, value: current1, name: Current 1 }
  - { kind: voltage, value: voltage2, name: Voltage 2 }
  - { kind: current, value: current2, name: Current 2 }
  - { kind: voltage, value: voltage3, name: Voltage 3 }
  - { kind: current, value: current3, name: Current 3 }
  - { kind: voltage, value: voltage4, name: Voltage 4 }
  - { kind: current, value: current4, name: Current 4 }
  - { kind: temperature, value: temperature1, name: External }
  - { kind: temperature, value: temperature2, name: Internal }
