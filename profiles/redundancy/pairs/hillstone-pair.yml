vendor: Hillstone
description: A firewall of a pair
mib_only: true
enterprises: [28557]
objects:
  HILLSTONE-SYSTEM-MIB:
    sysHAStatus: 1.3.6.1.4.1.28557.2.2.1.8
readings:
  - kind: ha_member
    value: sysHAStatus
    ok: [backup(3), master(4), slase(5), AA-mode(6)]
    failed: [init(1), hello(2)]
    left_out: [none(0)]
    name: "'local'"
    values: { active: "oneOf(sysHAStatus, 4, 6)" }
