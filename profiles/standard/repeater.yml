description: The state of a repeater and its port groups, from SNMP-REPEATER-MIB
objects:
  SNMP-REPEATER-MIB:
    rptrOperStatus: 1.3.6.1.2.1.22.1.1.2
    rptrGroupDescr: 1.3.6.1.2.1.22.1.2.1.1.2
    rptrGroupOperStatus: 1.3.6.1.2.1.22.1.2.1.1.4
    rptrInfoOperStatus: 1.3.6.1.2.1.22.1.4.1.1.3
readings:
  - {
      kind: network_status,
      value: rptrGroupOperStatus,
      name: "'Group ' + index + (' ' + rptrGroupDescr ?? ' ')",
      ok: [operational(2)],
      failed: [malfunctioning(3)],
      absent: [notPresent(4)],
      left_out: [other(1), underTest(5), resetInProgress(6)],
    }
  - kind: enclosure_status
    value: rptrOperStatus
    name: Repeater
    ok: [ok(2)]
    degraded: [groupFailure(4), portFailure(5)]
    failed: [rptrFailure(3), generalFailure(6)]
    left_out: [other(1)]
  # RFC 2108 has a table of repeaters in place of the scalar.
  - {
      kind: enclosure_status,
      value: rptrInfoOperStatus,
      unless: has(rptrOperStatus),
      name: "'Repeater ' + index",
      ok: [ok(2)],
      failed: [failure(3)],
      left_out: [other(1)],
    }
