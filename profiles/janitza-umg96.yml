vendor: Janitza
description: UMG 96 power meters
enterprises: [34278]
when: matches(sysDescr, 'UMG ?96')
objects:
  JANITZA-MIB:
    uLN1: 1.3.6.1.4.1.34278.1.1
    uLN2: 1.3.6.1.4.1.34278.1.2
    uLN3: 1.3.6.1.4.1.34278.1.3
    p3: 1.3.6.1.4.1.34278.2.1
  JANITZA-MIB-UMG96:
    uL1L2: 1.3.6.1.4.1.34278.1.4
    uL2L3: 1.3.6.1.4.1.34278.1.5
    uL3L1: 1.3.6.1.4.1.34278.1.6
    iL1: 1.3.6.1.4.1.34278.1.7
    iL2: 1.3.6.1.4.1.34278.1.8
    iL3: 1.3.6.1.4.1.34278.1.9
    pL1: 1.3.6.1.4.1.34278.1.13
    pL2: 1.3.6.1.4.1.34278.1.14
    pL3: 1.3.6.1.4.1.34278.1.15
    wh3: 1.3.6.1.4.1.34278.4.1
  # In no MIB that was at hand; the names are ours
  umgFrequency: 1.3.6.1.4.1.34278.6.1
device:
  model: match(sysDescr, 'UMG ?\d+\S*')
readings:
  # The meter has its frequency two groups before the place that its MIB gives.
  - { kind: frequency, value: umgFrequency / 100, name: Mains }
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
