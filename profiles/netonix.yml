vendor: Netonix
description: WISP switches
enterprises: [46242]
objects:
  NETONIX-SWITCH-MIB:
    firmwareVersion: 1.3.6.1.4.1.46242.1
    fanSpeed: 1.3.6.1.4.1.46242.2.1.2
    tempDescription: 1.3.6.1.4.1.46242.3.1.2
    temp: 1.3.6.1.4.1.46242.3.1.3
    voltageDescription: 1.3.6.1.4.1.46242.4.1.2
    voltage: 1.3.6.1.4.1.46242.4.1.3
    totalPowerConsumption: 1.3.6.1.4.1.46242.6
device:
  model: match(sysDescr, '^Netonix (.+)')
  version: match(firmwareVersion, '^\d+(?:\.\d+)+(?:rc\d+)?')
readings:
  - { kind: temperature, value: temp, name: tempDescription }
  - { kind: voltage, value: voltage / 100, name: voltageDescription }
  - { kind: power, value: totalPowerConsumption / 10, name: System }
  - { kind: fan_speed, value: fanSpeed }
