vendor: Extreme Networks
description: IST pairs of VOSS and the Ethernet Routing Switch
mib_only: true
enterprises: [2272]
objects:
  RAPID-CITY:
    rcMltIstSessionEnable: 1.3.6.1.4.1.2272.1.17.3
    rcMltIstSessionStatus: 1.3.6.1.4.1.2272.1.17.4
readings:
  - kind: ha_member
    value: rcMltIstSessionStatus
    ok: [up(1)]
    failed: [down(2)]
    disabled: (rcMltIstSessionEnable ?? 2) != 1
    name: "'peer'"
