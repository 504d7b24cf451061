vendor: Nortel
description: BayStack and Ethernet Routing Switch stacks
enterprises: [45]
objects:
  S5-CHASSIS-MIB:
    s5ChasComSerNum: 1.3.6.1.4.1.45.1.6.3.3.1.1.7
    s5ChasComOperState: 1.3.6.1.4.1.45.1.6.3.3.1.1.10
readings:
  # Group 8 holds the units.
  - kind: stack_member
    when: arc(1) == 8 && arc(3) == 0
    value: s5ChasComOperState
    ok: [normal(5)]
    degraded: [warning(8), nonFatalErr(9)]
    failed: [resetInProg(6), testing(7), fatalErr(10)]
    absent: [removed(3), notConfig(11)]
    left_out: [other(1), notAvail(2), disabled(4), obsoleted(12)]
    name: arc(2)
    labels: { serial: "s5ChasComSerNum[index]" }
