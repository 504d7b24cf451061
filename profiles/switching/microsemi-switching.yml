vendor: Microsemi
description: The power of a midspan's ports
enterprises: [7428]
objects:
  MICROSEMI-PDSINE-MIB:
    portConsumptionPower: 1.3.6.1.4.1.7428.1.2.1.1.1.3
readings:
  - { kind: poe_port_power, value: "except(portConsumptionPower, 0)", name: poePortName }
