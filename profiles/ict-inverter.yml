vendor: ICT
description: Sine wave inverters
enterprises: [39145]
when: matches(sysObjectID, '\.39145\.12')
objects:
  ICT-INVERTER-MIB:
    deviceModel: 1.3.6.1.4.1.39145.12.1
    deviceFirmware: 1.3.6.1.4.1.39145.12.4
    batteryVoltage: 1.3.6.1.4.1.39145.12.6
    inverterVoltage: 1.3.6.1.4.1.39145.12.7
    inverterPower: 1.3.6.1.4.1.39145.12.8
device:
  model: deviceModel
  version: deviceFirmware
readings:
  - { kind: voltage, value: batteryVoltage, name: Battery }
  - { kind: voltage, value: inverterVoltage, name: Output }
  - { kind: load, value: inverterPower / 100, name: Output }
