vendor: Inteno
description: XG fiber gateways
enterprises: [12919]
objects:
  XAVI-XG6846-MIB:
    temperature: 1.3.6.1.4.1.12919.6.5
    voltage: 1.3.6.1.4.1.12919.6.6
    txPower: 1.3.6.1.4.1.12919.6.8
    rxPower: 1.3.6.1.4.1.12919.6.9
    serialnum: 1.3.6.1.4.1.12919.12.1
device:
  vendor: "'Inteno'"
  model: match(sysDescr, '^(XG\w+?)_')
  version: match(sysDescr, '^XG\w+?_(\S+)')
  serial: serialnum
readings:
  - { kind: optical_receive, value: rxPower, name: SFP }
  - { kind: optical_transmit, value: txPower, name: SFP }
  - { kind: temperature, value: temperature, name: SFP }
  - { kind: voltage, value: voltage, name: SFP }
