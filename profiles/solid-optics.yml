vendor: Solid Optics
description: EDFAMUX amplifiers
enterprises: [51628]
objects:
  # In no MIB that was at hand; the names are ours
  edfamuxTemperature: 1.3.6.1.4.1.51628.1.2.5
readings:
  - { kind: temperature, value: edfamuxTemperature, name: Unit }
