vendor: Volius
description: Optical amplifiers and receivers
enterprises: [34652]
objects:
  VOLIUS-OA-MIB:
    vlsModelName: 1.3.6.1.4.1.34652.2.10.1
    vlsSerialNumber: 1.3.6.1.4.1.34652.2.10.2
    vlsFirmwareVersion: 1.3.6.1.4.1.34652.2.10.3
    vlsCaseTemperature: 1.3.6.1.4.1.34652.2.10.6
    vlsSupplyVoltageActual: 1.3.6.1.4.1.34652.2.10.7.1.3
    vlsFanSpeed: 1.3.6.1.4.1.34652.2.10.11
    vlsEdfaInputPower: 1.3.6.1.4.1.34652.3.7.1.2
    vlsEdfaOutputPowerTotal: 1.3.6.1.4.1.34652.3.8
  VOLIUS-OR-MIB:
    vlsReceiverInputPower: 1.3.6.1.4.1.34652.6.1.1.2
device:
  model:
    - vlsModelName
    - match(sysDescr, '^VS\d+')
  version: vlsFirmwareVersion
  serial: vlsSerialNumber
readings:
  - { kind: temperature, value: vlsCaseTemperature / 10, name: Case }
  - { kind: voltage, value: vlsSupplyVoltageActual / 1000, name: "'Supply ' + index" }
  - { kind: fan_speed, value: vlsFanSpeed, name: Fan }
  - kind: optical_receive
    value: (vlsEdfaInputPower ?? vlsReceiverInputPower) / 10
    name: "'Input ' + index"
  - { kind: optical_transmit, value: vlsEdfaOutputPowerTotal / 10, name: Total output }
