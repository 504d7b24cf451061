vendor: HW group
description: WLD water leak detectors
enterprises: [21796]
when: has(wldValue)
objects:
  HWg-WLD-MIB:
    wldName: 1.3.6.1.4.1.21796.4.5.4.1.2
    wldValue: 1.3.6.1.4.1.21796.4.5.4.1.6
readings:
  # A zone with no cable reads as disconnected.
  - kind: alarm_status
    value: wldValue
    name: "'Water at ' + wldName"
    ok: [normal(0)]
    failed: [flooded(1)]
    left_out: [disconnect(2), invalid(3)]
  - kind: sensor_status
    value: wldValue
    name: wldName
    ok: [normal(0), flooded(1)]
    failed: [disconnect(2)]
    left_out: [invalid(3)]
