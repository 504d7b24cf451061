vendor: Ceragon
description: FibeAir
enterprises: [2281]
objects:
  MWRM-RADIO-MIB:
    genEquipRfuStatusRxLevel: 1.3.6.1.4.1.2281.10.5.1.1.2
readings:
  - { kind: radio, name: portName, values: { signal: "except(genEquipRfuStatusRxLevel, 0)" } }
