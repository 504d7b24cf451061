vendor: Riedo Networks
description: UPDU rack PDUs
enterprises: [55108]
objects:
  RNX-UPDU-MIB:
    upduMeterName: 1.3.6.1.4.1.55108.1.3.1.1.2
    upduMeterPowerP: 1.3.6.1.4.1.55108.1.3.1.1.7
    upduMeterUrms: 1.3.6.1.4.1.55108.1.3.1.1.10
    upduMeterIrms: 1.3.6.1.4.1.55108.1.3.1.1.11
device:
  model: match(sysDescr, 'UPDU (\w+)')
  version: match(sysDescr, 'Version (\S+)')
  serial: "match(sysDescr, 'S/N: (\\w+)')"
readings:
  - &power { kind: power, value: upduMeterPowerP, name: upduMeterName }
  - { <<: *power, kind: voltage, value: upduMeterUrms / 1000 }
  - { <<: *power, kind: current, value: upduMeterIrms / 1000 }
