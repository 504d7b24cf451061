description: Power over Ethernet of POWER-ETHERNET-MIB
objects:
  POWER-ETHERNET-MIB:
    pethMainPseOperStatus: 1.3.6.1.2.1.105.1.3.1.1.3
    pethMainPseConsumptionPower: 1.3.6.1.2.1.105.1.3.1.1.4
readings:
  - {
      kind: power,
      value: pethMainPseConsumptionPower,
      unless: pethMainPseOperStatus == 2,
      name: "'PoE ' + index",
    }
