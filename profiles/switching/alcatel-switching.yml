vendor: Alcatel-Lucent
description: The power of PoE ports
mib_only: true
enterprises: [6486]
objects:
  ALCATEL-IND1-INLINE-POWER-MIB:
    alaPethPsePortPowerActual: 1.3.6.1.4.1.6486.800.1.2.1.27.1.1.1.1.2
readings:
  - { kind: poe_port_power, value: "except(alaPethPsePortPowerActual, 0) / 1000", name: poePortName }
