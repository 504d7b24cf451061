vendor: ICT
description: DC distribution panels
enterprises: [39145]
when: matches(sysObjectID, '\.39145\.10')
objects:
  ICT-PDU-MIB:
    deviceModel: 1.3.6.1.4.1.39145.10.1
    deviceFirmware: 1.3.6.1.4.1.39145.10.4
    systemVoltage: 1.3.6.1.4.1.39145.10.6
    systemCurrent: 1.3.6.1.4.1.39145.10.7
    outputName: 1.3.6.1.4.1.39145.10.8.1.2
    outputCurrent: 1.3.6.1.4.1.39145.10.8.1.3
device:
  model: deviceModel
  version: deviceFirmware
readings:
  - { kind: voltage, value: systemVoltage, name: System }
  - { kind: current, value: systemCurrent, name: System }
  - { kind: current, value: outputCurrent, name: outputName }
