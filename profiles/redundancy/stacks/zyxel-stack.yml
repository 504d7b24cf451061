vendor: Zyxel
description: Stacks of XGS switches
enterprises: [890]
objects:
  ZYXEL-STACKING-MIB:
    zyStackingSlotInfoStackingStatus: 1.3.6.1.4.1.890.1.15.3.97.2.1.1.2
    zyStackingSlotInfoRole: 1.3.6.1.4.1.890.1.15.3.97.2.1.1.5
    zyStackingTopology: 1.3.6.1.4.1.890.1.15.3.97.2.3
readings:
  - kind: stack_member
    value: zyStackingSlotInfoStackingStatus
    ok: [active(2)]
    failed: [init(1)]
    absent: [inactive(0)]
    name: index
    labels: { role: "pick(zyStackingSlotInfoRole, 1, 'active', 2, 'standby', 3, 'member')" }
  - kind: stack_ring
    when: count(zyStackingSlotInfoStackingStatus, zyStackingSlotInfoStackingStatus > 0) > 1
    value: zyStackingTopology
    ok: [ring(2)]
    failed: [chain(1)]
