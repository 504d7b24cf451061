vendor: Rittal
description: IT chillers with a Carel pCOWeb card
enterprises: [9839]
when: matches(sysObjectID, '\.9839\.2606\.1$')
objects:
  KELVIN-pCOWeb-Chiller-MIB:
    amp_value: 1.3.6.1.4.1.9839.2.1.2.74
  # In no MIB that was at hand; the names are ours
  chillerPower: 1.3.6.1.4.1.9839.2.1.2.103
  waterInTemperature: 1.3.6.1.4.1.9839.2.1.2.136
  waterOutTemperature: 1.3.6.1.4.1.9839.2.1.2.137
  ambientTemperature: 1.3.6.1.4.1.9839.2.1.2.140
device:
  vendor: "'Rittal'"
  model: match(sysDescr, '^Rittal (.+)')
readings:
  - { kind: temperature, value: waterInTemperature / 10, name: Water in }
  - { kind: temperature, value: waterOutTemperature / 10, name: Water out }
  - { kind: temperature, value: ambientTemperature / 10, name: Ambient }
  - { kind: power, value: chillerPower * 100, name: Chiller }
  - { kind: current, value: amp_value / 10, name: Chiller }
