vendor: Ruckus
description: ICX and FastIron stacks
enterprises: [1991]
objects:
  FOUNDRY-SN-AGENT-MIB:
    snChasUnitSerNum: 1.3.6.1.4.1.1991.1.1.1.4.1.1.2
  FOUNDRY-SN-STACKING-MIB:
    snStackingGlobalTopology: 1.3.6.1.4.1.1991.1.1.3.31.1.5
    snStackingOperUnitRole: 1.3.6.1.4.1.1991.1.1.3.31.2.2.1.2
    snStackingOperUnitState: 1.3.6.1.4.1.1991.1.1.3.31.2.2.1.5
readings:
  - kind: stack_member
    value: snStackingOperUnitState
    ok: [local(1), remote(2)]
    absent: [reserved(3), empty(4)]
    name: index
    labels:
      role: pick(snStackingOperUnitRole, 2, 'active', 3, 'standby', 4, 'member')
      serial: snChasUnitSerNum
  # A switch that stands alone calls itself a chain.
  - kind: stack_ring
    when: count(snStackingOperUnitState, snStackingOperUnitState <= 2) > 1
    value: snStackingGlobalTopology
    ok: [ring(3)]
    failed: [chain(2)]
    left_out: [other(1), standalone(4)]
