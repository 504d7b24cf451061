vendor: Broadcom
description: FASTPATH stacks, such as Dell's N-Series and Netgear's managed switches
mib_only: true
enterprises: [4413, 674, 4526]
objects:
  EdgeSwitch-INVENTORY-MIB:
    agentInventoryUnitMgmtAdmin: 1.3.6.1.4.1.4413.1.1.13.2.2.1.6
    agentInventoryUnitStatus: 1.3.6.1.4.1.4413.1.1.13.2.2.1.11
    agentInventoryUnitSerialNumber: 1.3.6.1.4.1.4413.1.1.13.2.2.1.19
    agentInventoryStackPortLinkStatus: 1.3.6.1.4.1.4413.1.1.13.7.2.1.6
  # The same objects, below Dell's and Netgear's roots for FASTPATH.
  dellUnitMgmtAdmin: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.13.2.2.1.6
  dellUnitStatus: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.13.2.2.1.11
  dellUnitSerialNumber: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.13.2.2.1.19
  dellStackPortLinkStatus: 1.3.6.1.4.1.674.10895.5000.2.6132.1.1.13.7.2.1.6
  netgearUnitMgmtAdmin: 1.3.6.1.4.1.4526.10.13.2.2.1.6
  netgearUnitStatus: 1.3.6.1.4.1.4526.10.13.2.2.1.11
  netgearUnitSerialNumber: 1.3.6.1.4.1.4526.10.13.2.2.1.19
  netgearStackPortLinkStatus: 1.3.6.1.4.1.4526.10.13.7.2.1.6
let:
  role(code): pick(code, 1, 'active', 2, 'member')
  isRing(unit, port): stackIsRing(count(unit, unit != 6), port)
readings:
  - &unit
    kind: stack_member
    value: agentInventoryUnitStatus
    ok: [ok(1)]
    failed:
      [unsupported(2), codeMismatch(3), configMismatch(4), sdmMismatch(5), codeUpdate(7), stmMismatch(8)]
    absent: [notPresent(6)]
    name: index
    labels: { role: role(agentInventoryUnitMgmtAdmin), serial: agentInventoryUnitSerialNumber }
  - <<: *unit
    value: dellUnitStatus
    labels: { role: role(dellUnitMgmtAdmin), serial: dellUnitSerialNumber }
  - <<: *unit
    value: netgearUnitStatus
    labels: { role: role(netgearUnitMgmtAdmin), serial: netgearUnitSerialNumber }
  - { kind: stack_ring, value: "isRing(agentInventoryUnitStatus, agentInventoryStackPortLinkStatus)" }
  - { kind: stack_ring, value: "isRing(dellUnitStatus, dellStackPortLinkStatus)" }
  - { kind: stack_ring, value: "isRing(netgearUnitStatus, netgearStackPortLinkStatus)" }
