vendor: WatchGuard
description: Fireboxes in a pair
mib_only: true
enterprises: [3097]
objects:
  WATCHGUARD-HA-MIB:
    wgHAStatus: 1.3.6.1.4.1.3097.6.6.1.1
    wgHAPeerStatus: 1.3.6.1.4.1.3097.6.6.1.2
    wgHAPeerSerialNumber: 1.3.6.1.4.1.3097.6.6.2.1
readings:
  - kind: ha_member
    value: wgHAStatus
    ok:
      - as-primary-active(2)
      - as-secondary-active(3)
      - aa-primary-ative(4)
      - aa-secondary-active(5)
      - aa-primary-takeover(6)
      - aa-secondary-takeover(7)
      - standby(8)
    failed: [failed(10), unavailable(11)]
    left_out: [disabled(0), unknown(1), admin(9)]
    name: "'local'"
    values: { active: wgHAStatus < 8 }
  - kind: ha_member
    value: wgHAPeerStatus
    ok: [active(1), standby(2)]
    failed: [unavailable(0), failed(4)]
    left_out: [admin(3)]
    disabled: wgHAStatus <= 1
    name: "'peer'"
    labels: { serial: wgHAPeerSerialNumber }
    values: { active: wgHAPeerStatus == 1 }
