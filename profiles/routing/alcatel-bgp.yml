vendor: Alcatel-Lucent
description: BGP peers and their prefixes, of OmniSwitch
enterprises: [6486]
objects:
  ALCATEL-IND1-BGP-MIB:
    alaBgpPeerAS: 1.3.6.1.4.1.6486.801.1.2.1.10.5.1.1.2.1.2
    alaBgpPeerName: 1.3.6.1.4.1.6486.801.1.2.1.10.5.1.1.2.1.4
    alaBgpPeerRcvdPrefixes: 1.3.6.1.4.1.6486.801.1.2.1.10.5.1.1.2.1.25
    alaBgpPeer6AS: 1.3.6.1.4.1.6486.801.1.2.1.10.5.1.1.12.1.2
    alaBgpPeer6Name: 1.3.6.1.4.1.6486.801.1.2.1.10.5.1.1.12.1.4
    alaBgpPeer6RcvdPrefixes: 1.3.6.1.4.1.6486.801.1.2.1.10.5.1.1.12.1.25
    alaBgpPeer6UpTransitions: 1.3.6.1.4.1.6486.801.1.2.1.10.5.1.1.12.1.47
    alaBgpPeer6AdminStatus: 1.3.6.1.4.1.6486.801.1.2.1.10.5.1.1.12.1.68
    alaBgpPeer6State: 1.3.6.1.4.1.6486.801.1.2.1.10.5.1.1.12.1.69
  # The same objects in AOS 6.
  aos6PeerName: 1.3.6.1.4.1.6486.800.1.2.1.10.5.1.1.2.1.4
  aos6PeerRcvdPrefixes: 1.3.6.1.4.1.6486.800.1.2.1.10.5.1.1.2.1.25
  aos6Peer6AS: 1.3.6.1.4.1.6486.800.1.2.1.10.5.1.1.14.1.2
  aos6Peer6Name: 1.3.6.1.4.1.6486.800.1.2.1.10.5.1.1.14.1.4
  aos6Peer6RcvdPrefixes: 1.3.6.1.4.1.6486.800.1.2.1.10.5.1.1.14.1.25
  aos6Peer6UpTransitions: 1.3.6.1.4.1.6486.800.1.2.1.10.5.1.1.14.1.47
  aos6Peer6AdminStatus: 1.3.6.1.4.1.6486.800.1.2.1.10.5.1.1.14.1.68
  aos6Peer6State: 1.3.6.1.4.1.6486.800.1.2.1.10.5.1.1.14.1.69
indexes:
  - { ipv6Peer: InetAddressIPv6 }
readings:
  - &peer
    kind: bgp_peer
    value: bgpPeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: bgpPeerAddress
    labels:
      peer_as: bgpAs(alaBgpPeerAS ?? bgpPeerRemoteAs)
      description: alaBgpPeerName ?? aos6PeerName
      last_error: bgpErrorIn(bgpPeerLastError)
    values:
      enabled: bgpEnabled(bgpPeerAdminStatus, bgpPeerState)
      established_seconds: bgpSeconds(bgpPeerState, bgpPeerFsmEstablishedTime)
      transitions: bgpPeerFsmEstablishedTransitions
  - <<: *peer
    value: alaBgpPeer6State
    name: ipv6Peer
    labels: { peer_as: bgpAs(alaBgpPeer6AS), description: alaBgpPeer6Name }
    values:
      enabled: bgpEnabled(alaBgpPeer6AdminStatus, alaBgpPeer6State)
      transitions: alaBgpPeer6UpTransitions
  - <<: *peer
    value: aos6Peer6State
    name: ipv6Peer
    labels: { peer_as: bgpAs(aos6Peer6AS), description: aos6Peer6Name }
    values:
      enabled: bgpEnabled(aos6Peer6AdminStatus, aos6Peer6State)
      transitions: aos6Peer6UpTransitions
  - kind: bgp_prefixes
    name: bgpPeerAddress
    labels: { family: "bgpFamily(1, 1)" }
    values: { received: alaBgpPeerRcvdPrefixes ?? aos6PeerRcvdPrefixes }
  - kind: bgp_prefixes
    name: ipv6Peer
    labels: { family: "bgpFamily(2, 1)" }
    values: { received: alaBgpPeer6RcvdPrefixes ?? aos6Peer6RcvdPrefixes }
