vendor: Calix
description: AXOS, E7 and E5 access nodes, and ONTs
enterprises: [6321]
objects:
  E7-Calix-MIB:
    e7CardSoftwareVersion: 1.3.6.1.4.1.6321.1.2.2.2.1.6.1.1.7
    e7CardSerialNumber: 1.3.6.1.4.1.6321.1.2.2.2.1.6.1.1.8
    e7OltPonPortTemperature: 1.3.6.1.4.1.6321.1.2.2.2.1.6.2.1.5
    e7OltPonPortTxPower: 1.3.6.1.4.1.6321.1.2.2.2.1.6.2.1.7
    e7OltPonPortVoltage: 1.3.6.1.4.1.6321.1.2.2.2.1.6.2.1.9
  Axos-Card-MIB:
    axosCardSoftwareVersion: 1.3.6.1.4.1.6321.1.2.4.2.4.1.1.6
    axosOltPonPortTemperature: 1.3.6.1.4.1.6321.1.2.4.2.4.2.1.4
    axosOltPonPortTxPower: 1.3.6.1.4.1.6321.1.2.4.2.4.2.1.6
    axosOltPonPortVoltage: 1.3.6.1.4.1.6321.1.2.4.2.4.2.1.8
  Axos-System-MIB:
    axosSystemChassisSerialNumber: 1.3.6.1.4.1.6321.1.2.4.2.5.10
  AE-ALARM-TABLE-MIB:
    aeOntFsanSerNum: 1.3.6.1.4.1.6321.1.2.5.4.3
let:
  axosPort: portName ?? 'PON ' + index
device:
  model:
    [
      "match(sysDescr, '^Calix, Inc (.+?)(?: none)?$')",
      "match(sysDescr, '^Calix ONT (\\S+)')",
      "match(sysDescr, '^E\\d-\\S+')",
    ]
  version:
    [
      first(axosCardSoftwareVersion),
      first(e7CardSoftwareVersion),
      "match(sysDescr, '^Calix ONT \\S+ (\\S+)')",
    ]
  serial: [axosSystemChassisSerialNumber, first(e7CardSerialNumber), aeOntFsanSerNum]
readings:
  - &axos
    kind: temperature
    value: axosOltPonPortTemperature / 1000
    name: axosPort
    when: axosOltPonPortVoltage > 0
  - { <<: *axos, kind: voltage, value: axosOltPonPortVoltage / 1000 }
  - { <<: *axos, kind: optical_transmit, value: fromMilliwatts(axosOltPonPortTxPower / 10000) }
  - &e7
    kind: temperature
    value: e7OltPonPortTemperature
    name: "'PON ' + index"
    when: e7OltPonPortVoltage > 0
  - { <<: *e7, kind: voltage, value: e7OltPonPortVoltage / 1000 }
  - { <<: *e7, kind: optical_transmit, value: fromMilliwatts(e7OltPonPortTxPower / 10000) }
