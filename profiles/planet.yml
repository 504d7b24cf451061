vendor: Planet
description: Switches, access points and PDUs
enterprises: [10456]
objects:
  DIGIPDU-MIB:
    inFeedVoltage: 1.3.6.1.4.1.10456.3.3.2.1.3
    inFeedCurrent: 1.3.6.1.4.1.10456.3.3.2.1.5
    inFeedPowerLoad: 1.3.6.1.4.1.10456.3.3.2.1.6
    outVoltage: 1.3.6.1.4.1.10456.3.3.3.1.6
    outCurrent: 1.3.6.1.4.1.10456.3.3.3.1.7
    outPowerLoad: 1.3.6.1.4.1.10456.3.3.3.1.9
    inbuiltTemperature: 1.3.6.1.4.1.10456.3.3.5.1.3
device:
  model: match(sysDescr, '^(?:PLANET,? )?([A-Z]+-\w[\w-]*)')
  version:
    - match(sysDescr, 'SoftWare Version (\S+)')
    - match(sysDescr, ' (v?\d+\.[\w.]+)$')
readings:
  - { kind: voltage, value: inFeedVoltage, name: "'Input ' + index" }
  - { kind: current, value: inFeedCurrent / 10, name: "'Input ' + index" }
  - { kind: power, value: inFeedPowerLoad, name: "'Input ' + index" }
  - { kind: voltage, value: outVoltage, name: "'Outlet ' + index" }
  - { kind: current, value: outCurrent / 10, name: "'Outlet ' + index" }
  - { kind: power, value: outPowerLoad, name: "'Outlet ' + index" }
  - { kind: temperature, value: inbuiltTemperature / 10, name: "'PDU ' + index" }
