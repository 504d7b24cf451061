vendor: Ruckus
description: LACP members, and groups of VRRP and VRRP-E, of ICX, FastIron and NetIron
mib_only: true
enterprises: [1991]
objects:
  FOUNDRY-LAG-MIB:
    fdryLinkAggregationGroupLacpPortAdminStatus: 1.3.6.1.4.1.1991.1.1.3.33.3.1.1.1
    fdryLinkAggregationGroupLacpPortLacpStatus: 1.3.6.1.4.1.1991.1.1.3.33.3.1.1.3
    fdryLinkAggregationGroupIfIndex: 1.3.6.1.4.1.1991.1.1.3.33.1.1.1.9
  FOUNDRY-SN-IP-VRRP-MIB:
    snVrrpVirRtr2State: 1.3.6.1.4.1.1991.1.2.12.5.1.1.9
readings:
  - kind: lag_member
    value: fdryLinkAggregationGroupLacpPortLacpStatus
    ok: [operation(1), pexforceup(5)]
    failed: [down(2), blocked(3), inactive(4)]
    disabled: fdryLinkAggregationGroupLacpPortAdminStatus == 2
    interface: at(arc(-1), portName) ?? arc(-1)
    labels: { lag: "at(fdryLinkAggregationGroupIfIndex[arcs(1, -2)], portName) ?? indexText(1)" }
  - kind: gateway
    value: snVrrpVirRtr2State
    ok: [master(1)]
    failed: [backup(2)]
    left_out: [init(0)]
    name: arc(2)
    interface: at(arc(1), portName) ?? arc(1)
    labels: { protocol: "'vrrp'", address: vrrpAddress }
