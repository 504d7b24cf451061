vendor: Ruckus
description: PoE of ICX and FastIron switches
enterprises: [1991]
objects:
  FOUNDRY-POE-MIB:
    snAgentPoePortConsumed: 1.3.6.1.4.1.1991.1.1.2.14.2.2.1.6
    snAgentPoeUnitPowerCapacityTotal: 1.3.6.1.4.1.1991.1.1.2.14.4.1.1.2
    snAgentPoeUnitPowerCapacityFree: 1.3.6.1.4.1.1991.1.1.2.14.4.1.1.3
    snAgentPoeGblPowerCapacityTotal: 1.3.6.1.4.1.1991.1.1.2.14.1.1
    snAgentPoeGblPowerCapacityFree: 1.3.6.1.4.1.1991.1.1.2.14.1.2
readings:
  - kind: poe_budget
    when: snAgentPoeUnitPowerCapacityTotal > 0
    name: index
    values:
      budget: snAgentPoeUnitPowerCapacityTotal / 1000
      allocated: (snAgentPoeUnitPowerCapacityTotal - snAgentPoeUnitPowerCapacityFree) / 1000
  - kind: poe_budget
    when: snAgentPoeGblPowerCapacityTotal > 0
    name: "1"
    values:
      budget: snAgentPoeGblPowerCapacityTotal / 1000
      allocated: (snAgentPoeGblPowerCapacityTotal - snAgentPoeGblPowerCapacityFree) / 1000
    fallback: true
  - { kind: poe_port, value: snAgentPoePortConsumed > 0, when: snAgentPoePortConsumed > 0, name: portName }
  - { kind: poe_port_power, value: "except(snAgentPoePortConsumed, 0) / 1000", name: portName }
