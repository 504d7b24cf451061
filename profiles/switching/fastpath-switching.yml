vendor: Broadcom
description: The power of PoE ports in switches with FASTPATH, such as Ubiquiti's and Dell's
mib_only: true
enterprises: [4413, 674]
objects:
  NETGEAR-POWER-ETHERNET-MIB:
    agentPethOutputPower: 1.3.6.1.4.1.4413.1.1.15.1.1.1.2
  # The same column, in Dell's BROADCOM-POWER-ETHERNET-MIB.
  dellOutputPower: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.15.1.1.1.2
readings:
  - {
      kind: poe_port_power,
      value: "except(agentPethOutputPower ?? dellOutputPower, 0) / 1000",
      name: poePortName,
    }
