vendor: D-Link
description: Stacks of DGS and DXS switches
mib_only: true
enterprises: [171]
objects:
  DLINKSW-STACK-MIB:
    dStackTopology: 1.3.6.1.4.1.171.14.9.1.1.1
    dStackInfoExist: 1.3.6.1.4.1.171.14.9.1.1.8.1.2
    dStackInfoRole: 1.3.6.1.4.1.171.14.9.1.1.8.1.3
readings:
  - kind: stack_member
    when: dStackInfoExist == 1
    value: has(dStackInfoExist)
    name: index
    labels: { role: "pick(dStackInfoRole, 4, 'active', 5, 'member', 6, 'standby')" }
  - kind: stack_ring
    when: count(dStackInfoExist, dStackInfoExist == 1) > 1
    value: dStackTopology
    ok: [duplexRing(3)]
    failed: [duplexChain(2)]
    absent: [standAlone(1)]
