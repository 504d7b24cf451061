vendor: Infoblox
description: An appliance of a pair
enterprises: [7779]
objects:
  IB-PLATFORMONE-MIB:
    ibHaStatus: 1.3.6.1.4.1.7779.3.1.1.2.1.13
readings:
  - kind: ha_member
    value: ibHaStatus
    ok: [Active, Passive]
    left_out: [Not Configured]
    name: "'local'"
    values: { active: "matches(ibHaStatus, '(?i)^active')" }
