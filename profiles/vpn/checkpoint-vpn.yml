vendor: Check Point
description: Tunnels and remote users
enterprises: [2620]
objects:
  CHECKPOINT-MIB:
    raUserState: 1.3.6.1.4.1.2620.500.9000.1.20
    tunnelPeerObjName: 1.3.6.1.4.1.2620.500.9002.1.2
    tunnelState: 1.3.6.1.4.1.2620.500.9002.1.3
    tunnelPeerType: 1.3.6.1.4.1.2620.500.9002.1.10
    permanentTunnelPeerObjName: 1.3.6.1.4.1.2620.500.9003.1.2
    permanentTunnelState: 1.3.6.1.4.1.2620.500.9003.1.3
readings:
  - &tunnel
    kind: vpn_tunnel
    value: permanentTunnelState
    ok: [active(3), idle(129)]
    failed: [destroy(4), phase1(130), down(131), init(132)]
    name: permanentTunnelPeerObjName ?? arcs(1, 4)
    labels: { peer: "arcs(1, 4)" }
  # The others are built on demand, and may end once they are idle. Types above 1 are peers with no fixed address.
  - <<: *tunnel
    value: tunnelState
    transient: oneOf(tunnelState, 4, 129) || tunnelPeerType > 1
    name: tunnelPeerObjName ?? arcs(1, 4)
  - { kind: vpn_users, value: count(raUserState), name: "'remote access'" }
