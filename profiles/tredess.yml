vendor: TRedess
description: TV transmitters
enterprises: [23180]
objects:
  TREDESS-FS-MIB:
    serialNumber: 1.3.6.1.4.1.23180.2.1.1.2.1.6.2
    softwareVersion: 1.3.6.1.4.1.23180.2.1.1.2.1.6.3
    forwardPower: 1.3.6.1.4.1.23180.2.1.1.2.2.4.3
    reversePower: 1.3.6.1.4.1.23180.2.1.1.2.2.4.4
    amplifierStageTemperature: 1.3.6.1.4.1.23180.2.1.1.2.2.4.8
device:
  model: sysDescr
  version: softwareVersion
  serial: serialNumber
readings:
  - { kind: power, value: forwardPower, name: Forward RF }
  - { kind: power, value: reversePower, name: Reflected RF }
  - { kind: temperature, value: amplifierStageTemperature, name: Amplifier }
