vendor: Sophos
description: Firewalls in a pair
enterprises: [2604]
objects:
  SFOS-FIREWALL-MIB:
    sfosHAStatus: 1.3.6.1.4.1.2604.5.1.4.1
    sfosDeviceCurrentAppKey: 1.3.6.1.4.1.2604.5.1.4.2
    sfosDevicePeerAppKey: 1.3.6.1.4.1.2604.5.1.4.3
    sfosDeviceCurrentHAState: 1.3.6.1.4.1.2604.5.1.4.4
    sfosDevicePeerHAState: 1.3.6.1.4.1.2604.5.1.4.5
readings:
  # A member whose peer has failed is standAlone, and carries the traffic.
  - &member
    kind: ha_member
    value: sfosDeviceCurrentHAState
    ok: [auxiliary(1), standAlone(2), primary(3), ready(5)]
    failed: [notapplicable(0), faulty(4)]
    disabled: sfosHAStatus == 0
    name: "'local'"
    labels: { serial: sfosDeviceCurrentAppKey }
    values: { active: "oneOf(sfosDeviceCurrentHAState, 2, 3)" }
  - <<: *member
    value: sfosDevicePeerHAState
    name: "'peer'"
    labels: { serial: sfosDevicePeerAppKey }
    values: { active: "oneOf(sfosDevicePeerHAState, 2, 3)" }
