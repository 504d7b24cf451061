vendor: WorldCast
description: Ecreso FM transmitters
enterprises: [6404]
objects:
  ECRESO-FM-TRANS-MIB:
    txGnMsForwardPower: 1.3.6.1.4.1.6404.3.1.2.7.1.3.1
    syGeType: 1.3.6.1.4.1.6404.3.1.2.9.1.1
    syGeSoftRel: 1.3.6.1.4.1.6404.3.1.2.9.1.6
    syGeSerial: 1.3.6.1.4.1.6404.3.1.2.9.1.8
    maMoCoMeAmb: 1.3.6.1.4.1.6404.3.1.2.11.1.3.1.1
    maMoCoMePsuTemp: 1.3.6.1.4.1.6404.3.1.2.11.1.3.1.9
    maMoCoMeIntTemp: 1.3.6.1.4.1.6404.3.1.2.11.1.3.1.10
    maMoCoMeExcTemp: 1.3.6.1.4.1.6404.3.1.2.11.1.3.1.11
device:
  model: syGeType
  version: syGeSoftRel
  serial: syGeSerial
readings:
  - { kind: power, value: txGnMsForwardPower, name: Forward RF }
  - { kind: temperature, value: maMoCoMeAmb, name: Ambient }
  - { kind: temperature, value: maMoCoMePsuTemp, name: PSU }
  - { kind: temperature, value: maMoCoMeIntTemp, name: Internal }
  - { kind: temperature, value: maMoCoMeExcTemp, name: Exciter }
