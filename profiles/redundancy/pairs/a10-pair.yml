vendor: A10 Networks
description: Thunder and AX in a pair
enterprises: [22610]
objects:
  A10-AX-MIB:
    axHAGroupLocalStatus: 1.3.6.1.4.1.22610.2.4.3.17.2.2.1.2
    axHAGroupPeerStatus: 1.3.6.1.4.1.22610.2.4.3.17.2.2.1.4
readings:
  # Each group has a row, and a member carries traffic if it is active in any.
  - &member
    kind: ha_member
    value: axHAGroupLocalStatus
    ok: [standby(0), active(1)]
    absent: [notConfigured(9)]
    id: "'local'"
    name: "'local'"
    values: { active: "count(axHAGroupLocalStatus, axHAGroupLocalStatus == 1) > 0" }
  - <<: *member
    value: axHAGroupPeerStatus
    id: "'peer'"
    name: "'peer'"
    values: { active: "count(axHAGroupPeerStatus, axHAGroupPeerStatus == 1) > 0" }
