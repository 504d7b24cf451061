vendor: Last Mile Gear
description: CTM timing and power units
enterprises: [25868]
objects:
  CTMMIB:
    version: 1.3.6.1.4.1.25868.1.1
    tempC: 1.3.6.1.4.1.25868.1.9
    voltsM1: 1.3.6.1.4.1.25868.1.10
    voltsM2: 1.3.6.1.4.1.25868.1.11
    portPwrM1: 1.3.6.1.4.1.25868.1.14
    portPwrM2: 1.3.6.1.4.1.25868.1.15
    portPwrM3: 1.3.6.1.4.1.25868.1.16
    portPwrM4: 1.3.6.1.4.1.25868.1.17
    portPwrM5: 1.3.6.1.4.1.25868.1.18
    portPwrM6: 1.3.6.1.4.1.25868.1.19
    portPwrM7: 1.3.6.1.4.1.25868.1.20
    portPwrM8: 1.3.6.1.4.1.25868.1.21
  CTMMIBCUSTOM:
    voltsS1: 1.3.6.1.4.1.25868.1.27
    voltsS2: 1.3.6.1.4.1.25868.1.28
    portPwrS1: 1.3.6.1.4.1.25868.1.31
    portPwrS2: 1.3.6.1.4.1.25868.1.32
    portPwrS3: 1.3.6.1.4.1.25868.1.33
    portPwrS4: 1.3.6.1.4.1.25868.1.34
    portPwrS5: 1.3.6.1.4.1.25868.1.35
    portPwrS6: 1.3.6.1.4.1.25868.1.36
    portPwrS7: 1.3.6.1.4.1.25868.1.37
    portPwrS8: 1.3.6.1.4.1.25868.1.38
let:
  hasSlave: voltsS1 > 0 || voltsS2 > 0
device:
  model: match(sysDescr, 'Last Mile Gear CTM.*')
  version: version
readings:
  - { kind: temperature, value: tempC, name: Master }
  - { kind: voltage, value: voltsM1 / 10, name: Master input 1 }
  - { kind: voltage, value: voltsM2 / 10, name: Master input 2 }
  - { kind: voltage, value: "except(voltsS1, 0) / 10", name: Slave input 1 }
  - { kind: voltage, value: "except(voltsS2, 0) / 10", name: Slave input 2 }
  - { kind: power, value: portPwrM1 / 10, name: Master port 1 }
  - { kind: power, value: portPwrM2 / 10, name: Master port 2 }
  - { kind: power, value: portPwrM3 / 10, name: Master port 3 }
  - { kind: power, value: portPwrM4 / 10, name: Master port 4 }
  - { kind: power, value: portPwrM5 / 10, name: Master port 5 }
  - { kind: power, value: portPwrM6 / 10, name: Master port 6 }
  - { kind: power, value: portPwrM7 / 10, name: Master port 7 }
  - { kind: power, value: portPwrM8 / 10, name: Master port 8 }
  - { kind: power, value: portPwrS1 / 10, name: Slave port 1, when: hasSlave }
  - { kind: power, value: portPwrS2 / 10, name: Slave port 2, when: hasSlave }
  - { kind: power, value: portPwrS3 / 10, name: Slave port 3, when: hasSlave }
  - { kind: power, value: portPwrS4 / 10, name: Slave port 4, when: hasSlave }
  - { kind: power, value: portPwrS5 / 10, name: Slave port 5, when: hasSlave }
  - { kind: power, value: portPwrS6 / 10, name: Slave port 6, when: hasSlave }
  - { kind: power, value: portPwrS7 / 10, name: Slave port 7, when: hasSlave }
  - { kind: power, value: portPwrS8 / 10, name: Slave port 8, when: hasSlave }
