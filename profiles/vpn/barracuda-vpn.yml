vendor: Barracuda
description: Tunnels and users of CloudGen firewalls
mib_only: true
enterprises: [10704]
objects:
  PHION-MIB:
    vpnName: 1.3.6.1.4.1.10704.1.6.1.1
    vpnState: 1.3.6.1.4.1.10704.1.6.1.2
    vpnUsers: 1.3.6.1.4.1.10704.1.11
readings:
  - kind: vpn_tunnel
    value: vpnState
    ok: [active(1)]
    failed: [down(-1)]
    left_out: [down-disabled(0)]
    # Personal and group tunnels are those of clients.
    transient: matches(vpnName, '^(PERS|PGRP)-')
    name: vpnName ?? indexText(1)
  - { kind: vpn_users, value: vpnUsers, name: "'remote access'" }
