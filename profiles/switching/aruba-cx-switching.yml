vendor: Aruba
description: Ports that loop protection has disabled, and the power of PoE ports
mib_only: true
enterprises: [47196]
objects:
  ARUBAWIRED-LOOPPROTECT-MIB:
    arubaWiredLoopProtectPortLoopDetected: 1.3.6.1.4.1.47196.4.1.1.3.1.1.5.2.1.1.3
  ARUBAWIRED-POE-MIB:
    arubaWiredPoePethPsePortPowerDrawn: 1.3.6.1.4.1.47196.4.1.1.3.8.1.1.1.7
readings:
  - kind: disabled_port
    value: arubaWiredLoopProtectPortLoopDetected
    when: arubaWiredLoopProtectPortLoopDetected == 1 && ifOperStatus[index] != 1
    interface: portName
    labels: { ifIndex: index, cause: "'loopDetected'" }
  - { kind: poe_port_power, value: "except(arubaWiredPoePethPsePortPowerDrawn, 0) / 1000", name: poePortName }
