vendor: H3C
description: The power of PoE ports
mib_only: true
enterprises: [25506]
objects:
  HH3C-POWER-ETH-EXT-MIB:
    hh3cPsePortCurrentPower: 1.3.6.1.4.1.25506.2.14.1.1.5
readings:
  - { kind: poe_port_power, value: "except(hh3cPsePortCurrentPower, 0) / 1000", name: poePortName }
