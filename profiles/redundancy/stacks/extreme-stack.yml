vendor: Extreme Networks
description: SummitStack
mib_only: true
enterprises: [1916]
objects:
  EXTREME-STACKING-MIB:
    extremeStackMemberOperStatus: 1.3.6.1.4.1.1916.1.33.2.1.3
    extremeStackMemberRole: 1.3.6.1.4.1.1916.1.33.2.1.4
    extremeStackMemberEntPhysicalIndex: 1.3.6.1.4.1.1916.1.33.2.1.5
    extremeStackingPortLinkStatus: 1.3.6.1.4.1.1916.1.33.3.1.4
readings:
  - kind: stack_member
    value: extremeStackMemberOperStatus
    ok: [up(1)]
    failed: [down(2), mismatch(3)]
    name: index
    labels:
      role: pick(extremeStackMemberRole, 1, 'active', 2, 'member', 3, 'standby')
      serial: entPhysicalSerialNum[extremeStackMemberEntPhysicalIndex]
  - kind: stack_ring
    value: stackIsRing(count(extremeStackMemberOperStatus), extremeStackingPortLinkStatus)
