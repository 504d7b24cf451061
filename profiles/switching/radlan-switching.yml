vendor: Marvell
description: PoE ports of switches with Marvell's software, such as Eltex's, Linksys's and some of Dell's
enterprises: [89, 3955]
objects:
  MARVELL-POE-MIB:
    rlPethPsePortOutputPower: 1.3.6.1.4.1.89.108.1.1.5
  # The same column, in LINKSYS-POE-MIB.
  linksysOutputPower: 1.3.6.1.4.1.3955.1000.201.108.1.1.5
readings:
  - { kind: poe_port, value: poePortState, name: poeInterface }
  - {
      kind: poe_port_power,
      value: "except(rlPethPsePortOutputPower ?? linksysOutputPower, 0) / 1000",
      name: poeInterface,
    }
