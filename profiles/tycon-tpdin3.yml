vendor: Tycon
description: TPDIN-Monitor-WEB3
enterprises: [45621]
when: matches(sysObjectID, '\.45621\.3')
objects:
  TPDIN3-MIB:
    firmwareVersion: 1.3.6.1.4.1.45621.3.1.2
    v1int: 1.3.6.1.4.1.45621.3.3.15
    v2int: 1.3.6.1.4.1.45621.3.3.16
    v3int: 1.3.6.1.4.1.45621.3.3.17
    v4int: 1.3.6.1.4.1.45621.3.3.18
    i1int: 1.3.6.1.4.1.45621.3.3.19
    i2int: 1.3.6.1.4.1.45621.3.3.20
    i3int: 1.3.6.1.4.1.45621.3.3.21
    i4int: 1.3.6.1.4.1.45621.3.3.22
    t1int: 1.3.6.1.4.1.45621.3.3.23
    t2int: 1.3.6.1.4.1.45621.3.3.24
device:
  model: sysDescr
  version: firmwareVersion
readings:
  - { kind: voltage, value: v1int / 10, name: Voltage 1 }
  - { kind: current, value: i1int / 10, name: Current 1 }
  - { kind: voltage, value: v2int / 10, name: Voltage 2 }
  - { kind: current, value: i2int / 10, name: Current 2 }
  - { kind: voltage, value: v3int / 10, name: Voltage 3 }
  - { kind: current, value: i3int / 10, name: Current 3 }
  - { kind: voltage, value: v4int / 10, name: Voltage 4 }
  - { kind: current, value: i4int / 10, name: Current 4 }
  - { kind: temperature, value: t1int / 10, name: External }
  - { kind: temperature, value: t2int / 10, name: Internal }
