vendor: BKE
description: DC power supplies
enterprises: [27533]
objects:
  PNETMOD-MIB:
    powerSourceState: 1.3.6.1.4.1.27533.5.2.1
    powerSourceCurrent: 1.3.6.1.4.1.27533.5.2.2
    accuVoltage: 1.3.6.1.4.1.27533.5.3.1
    accuCurrent: 1.3.6.1.4.1.27533.5.3.2
    accuTemperature: 1.3.6.1.4.1.27533.5.3.3
device:
  version: match(sysDescr, 'Supervisor v(\S+)')
readings:
  - { kind: power_supply_status, value: powerSourceState, name: Supply, ok: [0], failed: [1] }
  - { kind: current, value: powerSourceCurrent / 10, name: Supply }
  - { kind: voltage, value: accuVoltage / 10, name: Battery }
  - { kind: current, value: accuCurrent / 10, name: Battery }
  - { kind: temperature, value: accuTemperature / 10, name: Battery }
