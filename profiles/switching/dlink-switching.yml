vendor: D-Link
description: Error-disabled ports, and the power of PoE ports
mib_only: true
enterprises: [171]
objects:
  DLINKSW-ERROR-DISABLE-MIB:
    dErrDisIfStatusTimeLeft: 1.3.6.1.4.1.171.14.45.1.3.1.4
  DLINKSW-POE-MIB:
    dPoeIfPower: 1.3.6.1.4.1.171.14.24.1.3.2.2.1.4
readings:
  # Reasons 9 and 10 are schedules, by which ports are off on purpose.
  - kind: disabled_port
    value: has(dErrDisIfStatusTimeLeft)
    when: arc(2) == 0 && !oneOf(arc(3), 9, 10)
    interface: at(arc(1), portName)
    labels:
      ifIndex: arc(1)
      cause: >-
        pick(arc(3), 1, 'loopbackDetect', 2, 'l2ptGuard', 3, 'psecureViolation', 4, 'stormControl', 5, 'bpduProtect',
        6, 'arpRateLimit', 7, 'dhcpRateLimit', 8, 'ddm') ?? 'other'
  - { kind: poe_port_power, value: "except(dPoeIfPower, 0) / 1000", name: poePortName }
