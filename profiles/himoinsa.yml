vendor: Himoinsa
description: Generator set controllers
enterprises: [41809]
objects:
  DISMUNTELv00-MIB:
    mainsFreq: 1.3.6.1.4.1.41809.1.1
    mainsVL1N: 1.3.6.1.4.1.41809.1.5
    mainsVL2N: 1.3.6.1.4.1.41809.1.6
    mainsVL3N: 1.3.6.1.4.1.41809.1.7
    genFreq: 1.3.6.1.4.1.41809.1.8
    genVL1N: 1.3.6.1.4.1.41809.1.12
    genVL2N: 1.3.6.1.4.1.41809.1.13
    genVL3N: 1.3.6.1.4.1.41809.1.14
    batteryVolt: 1.3.6.1.4.1.41809.1.29
  HIMOINSAv14-MIB:
    mainsFreqConm: 1.3.6.1.4.1.41809.1.55.1.2
    mainsVL12Conm: 1.3.6.1.4.1.41809.1.55.1.3
    mainsVL23Conm: 1.3.6.1.4.1.41809.1.55.1.4
    mainsVL13Conm: 1.3.6.1.4.1.41809.1.55.1.5
    mainsVL1NConm: 1.3.6.1.4.1.41809.1.55.1.6
    mainsVL2NConm: 1.3.6.1.4.1.41809.1.55.1.7
    mainsVL3NConm: 1.3.6.1.4.1.41809.1.55.1.8
    genFreqConm: 1.3.6.1.4.1.41809.1.55.1.9
    genVL1NConm: 1.3.6.1.4.1.41809.1.55.1.13
    genVL2NConm: 1.3.6.1.4.1.41809.1.55.1.14
    genVL3NConm: 1.3.6.1.4.1.41809.1.55.1.15
readings:
  - { kind: voltage, value: batteryVolt / 10, name: Battery }
  - { kind: frequency, value: (mainsFreqConm ?? mainsFreq) / 10, name: Mains }
  - { kind: frequency, value: (genFreqConm ?? genFreq) / 10, name: Generator }
  - { kind: voltage, value: mainsVL1NConm ?? mainsVL1N, name: Mains L1 }
  - { kind: voltage, value: mainsVL2NConm ?? mainsVL2N, name: Mains L2 }
  - { kind: voltage, value: mainsVL3NConm ?? mainsVL3N, name: Mains L3 }
  - { kind: voltage, value: mainsVL12Conm, name: Mains L1-L2 }
  - { kind: voltage, value: mainsVL23Conm, name: Mains L2-L3 }
  - { kind: voltage, value: mainsVL13Conm, name: Mains L1-L3 }
  - { kind: voltage, value: genVL1NConm ?? genVL1N, name: Generator L1 }
  - { kind: voltage, value: genVL2NConm ?? genVL2N, name: Generator L2 }
  - { kind: voltage, value: genVL3NConm ?? genVL3N, name: Generator L3 }
