vendor: Powertek
description: PDUs
enterprises: [42610]
objects:
  SPSv1-MIB:
    inletEnergy: 1.3.6.1.4.1.42610.1.4.4.1.6.1.2.1.4
    inletCurrPhase1: 1.3.6.1.4.1.42610.1.4.4.1.6.1.2.1.6
    inletPowerPhase1: 1.3.6.1.4.1.42610.1.4.4.1.6.1.2.1.15
device:
  version: match(sysDescr, '_v(\S+)')
readings:
  # Every PDU lists all the inlets of a full chain.
  - &inlet
    kind: power
    value: inletPowerPhase1 / 10
    when: inletEnergy > 0
    name: "'Inlet ' + index + ' L1'"
  - { <<: *inlet, kind: current, value: inletCurrPhase1 / 100 }
