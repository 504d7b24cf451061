vendor: Arista
description: BGP peers and their prefixes
enterprises: [30065]
objects:
  ARISTA-BGP4V2-MIB:
    aristaBgp4V2PeerRemoteAs: 1.3.6.1.4.1.30065.4.1.1.2.1.10
    aristaBgp4V2PeerAdminStatus: 1.3.6.1.4.1.30065.4.1.1.2.1.12
    aristaBgp4V2PeerState: 1.3.6.1.4.1.30065.4.1.1.2.1.13
    aristaBgp4V2PeerDescription: 1.3.6.1.4.1.30065.4.1.1.2.1.14
    aristaBgp4V2PeerLastErrorCodeReceived: 1.3.6.1.4.1.30065.4.1.1.3.1.1
    aristaBgp4V2PeerLastErrorSubCodeReceived: 1.3.6.1.4.1.30065.4.1.1.3.1.2
    aristaBgp4V2PeerLastErrorReceivedTime: 1.3.6.1.4.1.30065.4.1.1.3.1.3
    aristaBgp4V2PeerLastErrorCodeSent: 1.3.6.1.4.1.30065.4.1.1.3.1.6
    aristaBgp4V2PeerLastErrorSubCodeSent: 1.3.6.1.4.1.30065.4.1.1.3.1.7
    aristaBgp4V2PeerLastErrorSentTime: 1.3.6.1.4.1.30065.4.1.1.3.1.8
    aristaBgp4V2PeerFsmEstablishedTime: 1.3.6.1.4.1.30065.4.1.1.4.1.1
    aristaBgp4V2PeerFsmEstablishedTransitions: 1.3.6.1.4.1.30065.4.1.1.7.1.5
    aristaBgp4V2PrefixInPrefixesAccepted: 1.3.6.1.4.1.30065.4.1.1.8.1.4
    aristaBgp4V2PrefixOutPrefixes: 1.3.6.1.4.1.30065.4.1.1.8.1.5
indexes:
  - { instance: gauge, peerAddress: InetAddress }
let:
  vrf: except(instance, 0, 1)
readings:
  - kind: bgp_peer
    value: aristaBgp4V2PeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: peerAddress
    labels:
      vrf: vrf
      peer_as: bgpAs(aristaBgp4V2PeerRemoteAs)
      description: aristaBgp4V2PeerDescription
      last_error: >-
        bgpLater(aristaBgp4V2PeerLastErrorSentTime > aristaBgp4V2PeerLastErrorReceivedTime,
        bgpError(aristaBgp4V2PeerLastErrorCodeSent, aristaBgp4V2PeerLastErrorSubCodeSent),
        bgpError(aristaBgp4V2PeerLastErrorCodeReceived, aristaBgp4V2PeerLastErrorSubCodeReceived))
    values:
      enabled: bgpEnabled(aristaBgp4V2PeerAdminStatus, aristaBgp4V2PeerState)
      established_seconds: bgpSeconds(aristaBgp4V2PeerState, aristaBgp4V2PeerFsmEstablishedTime)
      transitions: aristaBgp4V2PeerFsmEstablishedTransitions
  - kind: bgp_prefixes
    name: peerAddress
    labels: { vrf: vrf, family: "bgpFamily(arc(-2), arc(-1))" }
    values: { received: aristaBgp4V2PrefixInPrefixesAccepted, advertised: aristaBgp4V2PrefixOutPrefixes }
