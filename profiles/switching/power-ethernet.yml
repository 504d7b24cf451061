description: The supplies and ports of POWER-ETHERNET-MIB
objects:
  POWER-ETHERNET-MIB:
    pethPsePortDetectionStatus: 1.3.6.1.2.1.105.1.1.1.6
    pethMainPsePower: 1.3.6.1.2.1.105.1.3.1.1.2
    pethMainPseOperStatus: 1.3.6.1.2.1.105.1.3.1.1.3
    pethMainPseConsumptionPower: 1.3.6.1.2.1.105.1.3.1.1.4
let:
  poePortName: arc(1) + '/' + arc(2)
  # For agents that number their PoE ports by ifIndex.
  poeInterface: at(arc(2), portName) ?? poePortName
  # A device that could take a PoE supply lists one of 0 W.
  poeIsFitted: "!(pethMainPsePower == 0 ?? false)"
  # Some switches call a supply off while it has no load.
  poeSupplyState: "pick(pethMainPseOperStatus, 1, poeIsFitted ? 'ok' : 'left_out', 2, 'left_out', 3, 'failed')"
  # Disabled, searching, deliveringPower, fault, test and otherFault.
  poePortState: >-
    pick(pethPsePortDetectionStatus, 1, 'absent', 2, 'absent', 3, 'ok', 4, 'failed', 5, 'absent', 6, 'failed')
readings:
  - { kind: poe_supply, value: poeSupplyState, name: index, fallback: true }
  - kind: poe_budget
    when: poeIsFitted
    name: index
    values: { budget: pethMainPsePower, drawn: pethMainPseConsumptionPower }
    fallback: true
  - { kind: poe_port, value: poePortState, name: poePortName, fallback: true }
