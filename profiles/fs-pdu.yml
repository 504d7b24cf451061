vendor: FS
description: Rack PDUs
enterprises: [30966]
objects:
  # In no MIB that was at hand; the names are ours
  pduVoltage: 1.3.6.1.4.1.30966.10.3.2.1
  pduCurrent: 1.3.6.1.4.1.30966.10.3.2.4
readings:
  - { kind: voltage, value: pduVoltage, name: Input }
  - { kind: current, value: pduCurrent / 10, name: Input }
