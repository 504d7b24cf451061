vendor: Cisco
description: Error-disabled ports and PoE ports of Small Business and Catalyst 1200 and 1300 switches
enterprises: [9]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.9\.6\.1\.') || matches(sysDescr, '^Catalyst 1[23]00')
objects:
  CISCOSB-ERRDISABLE-RECOVERY-MIB:
    rlErrdisableRecoveryIfReason: 1.3.6.1.4.1.9.6.1.101.128.3.1.1
  CISCOSB-rlInterfaces:
    swIfOperSuspendedStatus: 1.3.6.1.4.1.9.6.1.101.43.1.1.24
  CISCOSB-POE-MIB:
    rlPethPsePortOutputPower: 1.3.6.1.4.1.9.6.1.101.108.1.1.5
readings:
  - kind: disabled_port
    value: has(rlErrdisableRecoveryIfReason)
    unless: swIfOperSuspendedStatus[index] == 2
    interface: portName
    labels:
      ifIndex: index
      cause: >-
        pick(rlErrdisableRecoveryIfReason, 1, 'loopback-detection', 2, 'port-security', 3, 'dot1x-src-address',
        4, 'acl-deny', 5, 'stp-bpdu-guard', 6, 'stp-loopback-guard', 7, 'pcb-overheat', 8, 'udld', 9, 'storm-control',
        10, 'link-flapping') ?? 'other'
  - { kind: poe_port, value: poePortState, name: poeInterface }
  - { kind: poe_port_power, value: "except(rlPethPsePortOutputPower, 0) / 1000", name: poeInterface }
