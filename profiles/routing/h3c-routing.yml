vendor: H3C
description: IPv6 BGP peers, prefixes and BFD sessions of Comware
enterprises: [25506]
objects:
  HH3C-BGP4V2-MIB:
    hh3cBgp4v2PeerLastError: 1.3.6.1.4.1.25506.2.183.1.1.1.2
    hh3cBgp4v2PeerState: 1.3.6.1.4.1.25506.2.183.1.1.1.3
  HH3C-BGP-VPN-MIB:
    hh3cBgpPeerVpnName: 1.3.6.1.4.1.25506.2.202.1.1.1.1.7
    hh3cBgpPeerRouteRcvCount: 1.3.6.1.4.1.25506.2.202.1.1.3.1.1
    hh3cBgpPeerRouteAdvCount: 1.3.6.1.4.1.25506.2.202.1.1.3.1.3
  HH3C-BFD-STD-MIB:
    hh3cBfdSessIfIndex: 1.3.6.1.4.1.25506.2.72.1.3.1.2
    hh3cBfdSessRemoteAddr: 1.3.6.1.4.1.25506.2.72.1.3.1.10
    hh3cBfdSessLocalDiag: 1.3.6.1.4.1.25506.2.72.1.3.1.11
    hh3cBfdSessState: 1.3.6.1.4.1.25506.2.72.1.3.1.12
indexes:
  - { ipv6Peer: InetAddressIPv6 }
  - { instance: gauge, vpn: gauge, afi: gauge, safi: gauge, peerAddress: InetAddress }
readings:
  - kind: bgp_peer
    value: hh3cBgp4v2PeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: ipv6Peer
    labels: { last_error: bgpErrorIn(hh3cBgp4v2PeerLastError) }
  - kind: bgp_prefixes
    name: peerAddress
    labels: { vrf: "vpn == 0 ? '' : hh3cBgpPeerVpnName ?? vpn", family: "bgpFamily(afi, safi)" }
    values: { received: hh3cBgpPeerRouteRcvCount, advertised: hh3cBgpPeerRouteAdvCount }
  - kind: bfd_session
    value: hh3cBfdSessState
    ok: [up(3)]
    failed: [down(1), init(2)]
    left_out: [adminDown(0)]
    name: address(hh3cBfdSessRemoteAddr)
    interface: at(hh3cBfdSessIfIndex, portName)
    labels: { last_error: bfdReason(hh3cBfdSessLocalDiag - 1) }
