description: BGP peers of BGP4-MIB, which has no IPv6, no VRFs and no 4-byte AS numbers
objects:
  BGP4-MIB:
    bgpPeerState: 1.3.6.1.2.1.15.3.1.2
    bgpPeerAdminStatus: 1.3.6.1.2.1.15.3.1.3
    bgpPeerRemoteAs: 1.3.6.1.2.1.15.3.1.9
    bgpPeerLastError: 1.3.6.1.2.1.15.3.1.14
    bgpPeerFsmEstablishedTransitions: 1.3.6.1.2.1.15.3.1.15
    bgpPeerFsmEstablishedTime: 1.3.6.1.2.1.15.3.1.16
indexes:
  - { bgpPeerAddress: InetAddressIPv4 }
let:
  # The codes of a NOTIFICATION (RFC 4271 section 4.5), and the reasons for a Cease (RFC 4486, 8538 and 9384).
  bgpError(code, subcode): >-
    (code == 6 ? pick(subcode, 1, 'too many prefixes', 2, 'shut down by an operator', 3, 'peer removed from the config',
    4, 'reset by an operator', 5, 'connection rejected', 6, 'config changed', 7, 'connection collision',
    8, 'out of resources', 9, 'hard reset', 10, 'BFD down') :
    code == 2 ? pick(subcode, 1, 'unsupported version', 2, 'wrong AS', 3, 'bad BGP identifier',
    6, 'unacceptable hold time', 7, 'unsupported capability') : '') ??
    pick(code, 1, 'bad message header', 2, 'bad OPEN message', 3, 'bad UPDATE message', 4, 'hold timer expired',
    5, 'state machine error', 6, 'ceased')
  bgpErrorIn(octets): bgpError(byte(octets, 0), byte(octets, 1) ?? 0)
  bgpLater(sentLast, sent, received): "((sentLast ?? false) ? sent : '') ?? received ?? sent"
  # 23456 stands in for a number that does not fit (RFC 6793).
  bgpAs(number): except(unsigned(number), 0, 23456)
  # Every MIB has 1 for stopped, and 6 for established. Some agents call a peer stopped that is not.
  bgpEnabled(admin, state): admin != 1 || state == 6
  bgpSeconds(state, seconds): "state == 6 ? seconds : ''"
  # For a vendor's table that lacks a column of this one, which has the IPv4 peers of the default VRF.
  bgp4Row(peer, vrf): "has(vrf) ? '' : match(peer, '^[\\d.]+$')"
  bgpFamily(afi, safi): >-
    (pick(afi, 1, 'ipv4', 2, 'ipv6', 25, 'l2vpn', 16388, 'link-state') ?? 'afi' + afi) + ' ' +
    (pick(safi, 1, 'unicast', 2, 'multicast', 4, 'labeled-unicast', 5, 'mvpn', 65, 'vpls', 66, 'mdt', 70, 'evpn',
    128, 'vpn', 129, 'vpn-multicast', 132, 'route-target', 133, 'flowspec', 134, 'vpn-flowspec') ?? 'safi' + safi)
readings:
  # No fallback, since a vendor's table may lack some peers. One that both have is left to the vendor's.
  - kind: bgp_peer
    value: bgpPeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: bgpPeerAddress
    # Some agents give all their IPv6 peers this one row.
    unless: index == '0.0.0.0'
    labels:
      peer_as: bgpAs(bgpPeerRemoteAs)
      last_error: bgpErrorIn(bgpPeerLastError)
    values:
      enabled: bgpEnabled(bgpPeerAdminStatus, bgpPeerState)
      established_seconds: bgpSeconds(bgpPeerState, bgpPeerFsmEstablishedTime)
      transitions: bgpPeerFsmEstablishedTransitions
