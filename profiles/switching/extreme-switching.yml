vendor: Extreme Networks
description: Ports that VOSS has shut down, and the power of PoE ports in EXOS
mib_only: true
enterprises: [1916, 2272]
objects:
  RAPID-CITY:
    rcPortShutdownReason: 1.3.6.1.4.1.2272.1.4.10.1.1.114
  EXTREME-POE-MIB:
    extremePethPortMeasuredPower: 1.3.6.1.4.1.1916.1.27.2.1.1.6
let:
  # The other reasons say how an operator shut it.
  shutdownCause: >-
    pick(rcPortShutdownReason, 2, 'cpLimit', 3, 'macFlap', 4, 'linkFlap', 11, 'fdLimit', 12, 'vlacp', 13, 'slpp',
    15, 'lossless', 16, 'invalidLossCfg', 17, 'dpHeartBeat', 18, 'ddmStatus', 19, 'dupQsfpSerNum', 20, 'bpduGuard')
readings:
  - kind: disabled_port
    value: has(shutdownCause)
    when: has(shutdownCause) && ifOperStatus[index] != 1
    interface: portName
    labels: { ifIndex: index, cause: shutdownCause }
  - { kind: poe_port_power, value: "except(extremePethPortMeasuredPower, 0) / 1000", name: poePortName }
