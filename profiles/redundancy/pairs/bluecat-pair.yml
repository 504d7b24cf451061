vendor: BlueCat
description: A DNS or DHCP server of a pair
enterprises: [13315]
objects:
  BCN-HA-MIB:
    bcnHaSerOperState: 1.3.6.1.4.1.13315.3.1.5.2.1.1
    bcnHaSerReplicationState: 1.3.6.1.4.1.13315.3.1.5.2.1.2
readings:
  - kind: ha_member
    value: bcnHaSerOperState
    ok: [active(2), passive(3), becomingActive(6), becomingPassive(7)]
    failed: [stopped(4), stopping(5), fault(8)]
    left_out: [standalone(1)]
    name: "'local'"
    values: { active: bcnHaSerOperState == 2, in_sync: "except(bcnHaSerReplicationState, 1) == 3" }
