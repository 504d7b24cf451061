vendor: FRRouting
description: BGP peers of FRRouting, as on Linux, VyOS and pfSense
enterprises: [8072, 44641, 30803, 12325]
generic: true
objects:
  BGP4V2-MIB:
    bgp4V2PeerRemoteAs: 1.3.6.1.3.5.1.1.2.1.10
    bgp4V2PeerAdminStatus: 1.3.6.1.3.5.1.1.2.1.12
    bgp4V2PeerState: 1.3.6.1.3.5.1.1.2.1.13
    bgp4V2PeerDescription: 1.3.6.1.3.5.1.1.2.1.14
    bgp4V2PeerLastErrorCodeReceived: 1.3.6.1.3.5.1.1.3.1.1
    bgp4V2PeerLastErrorSubCodeReceived: 1.3.6.1.3.5.1.1.3.1.2
    bgp4V2PeerLastErrorReceivedTime: 1.3.6.1.3.5.1.1.3.1.3
    bgp4V2PeerLastErrorCodeSent: 1.3.6.1.3.5.1.1.3.1.6
    bgp4V2PeerLastErrorSubCodeSent: 1.3.6.1.3.5.1.1.3.1.7
    bgp4V2PeerLastErrorSentTime: 1.3.6.1.3.5.1.1.3.1.8
    bgp4V2PeerFsmEstablishedTime: 1.3.6.1.3.5.1.1.4.1.1
indexes:
  - { instance: gauge, peerAddress: InetAddress }
let:
  vrf: except(instance, 0, 1)
readings:
  - kind: bgp_peer
    value: bgp4V2PeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: peerAddress
    labels:
      vrf: vrf
      peer_as: bgpAs(bgp4V2PeerRemoteAs)
      description: bgp4V2PeerDescription
      last_error: >-
        bgpLater(bgp4V2PeerLastErrorSentTime > bgp4V2PeerLastErrorReceivedTime,
        bgpError(bgp4V2PeerLastErrorCodeSent, bgp4V2PeerLastErrorSubCodeSent),
        bgpError(bgp4V2PeerLastErrorCodeReceived, bgp4V2PeerLastErrorSubCodeReceived))
    values:
      enabled: bgpEnabled(bgp4V2PeerAdminStatus, bgp4V2PeerState)
      established_seconds: bgpSeconds(bgp4V2PeerState, bgp4V2PeerFsmEstablishedTime)
      transitions: bgpPeerFsmEstablishedTransitions[bgp4Row(peerAddress, vrf)]
