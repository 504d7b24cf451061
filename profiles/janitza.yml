vendor: Janitza
description: UMG 604 and later power meters
enterprises: [34278]
when: "!matches(sysDescr, 'UMG ?96')"
objects:
  JANITZA-MIB:
    uLN1: 1.3.6.1.4.1.34278.1.1
    uLN2: 1.3.6.1.4.1.34278.1.2
    uLN3: 1.3.6.1.4.1.34278.1.3
    uLN4: 1.3.6.1.4.1.34278.1.4
    uL1L2: 1.3.6.1.4.1.34278.1.5
    uL2L3: 1.3.6.1.4.1.34278.1.6
    uL3L1: 1.3.6.1.4.1.34278.1.7
    iL1: 1.3.6.1.4.1.34278.1.8
    iL2: 1.3.6.1.4.1.34278.1.9
    iL3: 1.3.6.1.4.1.34278.1.10
    iL4: 1.3.6.1.4.1.34278.1.11
    pL1: 1.3.6.1.4.1.34278.1.12
    pL2: 1.3.6.1.4.1.34278.1.13
    pL3: 1.3.6.1.4.1.34278.1.14
    pL4: 1.3.6.1.4.1.34278.1.15
    p3: 1.3.6.1.4.1.34278.2.1
    wh3: 1.3.6.1.4.1.34278.5.1
    frequenz: 1.3.6.1.4.1.34278.8.1
device:
  model: match(sysDescr, 'UMG ?\d+\S*')
readings:
  - { kind: frequency, value: frequenz / 100, name: Mains }
  - { kind: power, value: p3, name: Total }
  - { kind: energy, value: wh3 * 360000, name: Total }
  - { kind: voltage, value: uL1L2 / 10, name: L1-L2 }
  - { kind: voltage, value: uL2L3 / 10, name: L2-L3 }
  - { kind: voltage, value: uL3L1 / 10, name: L3-L1 }
  - { kind: voltage, value: uLN1 / 10, name: L1 }
  - { kind: current, value: iL1 / 1000, name: L1 }
  - { kind: power, value: pL1, name: L1 }
  - { kind: voltage, value: uLN2 / 10, name: L2 }
  - { kind: current, value: iL2 / 1000, name: L2 }
  - { kind: power, value: pL2, name: L2 }
  - { kind: voltage, value: uLN3 / 10, name: L3 }
  - { kind: current, value: iL3 / 1000, name: L3 }
  - { kind: power, value: pL3, name: L3 }
  - { kind: voltage, value: uLN4 / 10, name: L4 }
  - { kind: current, value: iL4 / 1000, name: L4 }
  - { kind: power, value: pL4, name: L4 }
