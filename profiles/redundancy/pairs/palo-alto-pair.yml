vendor: Palo Alto Networks
description: Firewalls in a pair
enterprises: [25461]
objects:
  PAN-COMMON-MIB:
    panSysSerialNumber: 1.3.6.1.4.1.25461.2.1.2.1.3
    panSysHAState: 1.3.6.1.4.1.25461.2.1.2.1.11
    panSysHAPeerState: 1.3.6.1.4.1.25461.2.1.2.1.12
readings:
  # A firewall also suspends itself, after too many failovers. A peer that is lost is unknown.
  - &member
    kind: ha_member
    value: panSysHAState
    ok:
      [
        active,
        passive,
        active-primary,
        active-secondary,
        primary-active,
        primary-passive,
        secondary-active,
        secondary-passive,
      ]
    failed: [initial, tentative, non-functional, suspended, unknown]
    left_out: [disabled]
    disabled: panSysHAState == 'disabled'
    name: "'local'"
    labels: { serial: panSysSerialNumber }
    values: { active: "matches(panSysHAState, 'active')" }
  - <<: *member
    value: panSysHAPeerState
    name: "'peer'"
    labels: {}
    values: { active: "matches(panSysHAPeerState, 'active')" }
