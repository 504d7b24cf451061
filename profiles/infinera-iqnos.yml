vendor: Infinera
description: IQ NOS line systems
enterprises: [21296]
objects:
  INFINERA-ENTITY-CHASSIS-MIB:
    chassisInstalledSerialNumber: 1.3.6.1.4.1.21296.2.2.2.1.13.1.1.5
    chassisInletTemperature: 1.3.6.1.4.1.21296.2.2.2.1.13.1.1.9
  INFINERA-PM-BANDCTP-MIB:
    bandCtpPmRealBandOpr: 1.3.6.1.4.1.21296.2.2.2.3.1.1.1.3
    bandCtpPmRealBandOptTx: 1.3.6.1.4.1.21296.2.2.2.3.1.1.1.9
  INFINERA-PM-OSCCTP-MIB:
    oscCtpPmRealOscOPT: 1.3.6.1.4.1.21296.2.2.2.3.10.1.1.2
    oscCtpPmRealOscOPR: 1.3.6.1.4.1.21296.2.2.2.3.10.1.1.3
  INFINERA-PM-SCHCTP-MIB:
    schCtpPmRealSchOpt: 1.3.6.1.4.1.21296.2.2.2.3.38.1.1.4
    schCtpPmRealSchOpr: 1.3.6.1.4.1.21296.2.2.2.3.38.1.1.7
let:
  point: ifDescr[index] ?? portName
device:
  model: match(sysDescr, '^Infinera (\S+ \S+)')
  version: match(sysDescr, ' (R\d[\d.]+)')
  serial: first(chassisInstalledSerialNumber)
readings:
  - kind: temperature
    value: except(number(chassisInletTemperature), -1)
    name: "'Chassis ' + index + ' inlet'"
  # -55 dBm is the floor of the scale, and stands for no light.
  - { kind: optical_receive, value: bandCtpPmRealBandOpr, name: point }
  - { kind: optical_transmit, value: bandCtpPmRealBandOptTx, name: point }
  - { kind: optical_receive, value: oscCtpPmRealOscOPR / 100, name: point }
  - { kind: optical_transmit, value: oscCtpPmRealOscOPT / 100, name: point }
  - { kind: optical_receive, value: "except(schCtpPmRealSchOpr, -2147483648) / 100", name: point }
  - { kind: optical_transmit, value: "except(schCtpPmRealSchOpt, -2147483648) / 100", name: point }
