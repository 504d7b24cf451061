vendor: Dell
description: BGP peers and their prefixes, of OS10
mib_only: true
enterprises: [674]
objects:
  DELLEMC-OS10-BGP4V2-MIB:
    os10bgp4V2PeerRemoteAs: 1.3.6.1.4.1.674.11000.5000.200.1.1.2.1.10
    os10bgp4V2PeerAdminStatus: 1.3.6.1.4.1.674.11000.5000.200.1.1.2.1.12
    os10bgp4V2PeerState: 1.3.6.1.4.1.674.11000.5000.200.1.1.2.1.13
    os10bgp4V2PeerDescription: 1.3.6.1.4.1.674.11000.5000.200.1.1.2.1.14
    os10bgp4V2PeerLastErrorCodeReceived: 1.3.6.1.4.1.674.11000.5000.200.1.1.3.1.1
    os10bgp4V2PeerLastErrorSubCodeReceived: 1.3.6.1.4.1.674.11000.5000.200.1.1.3.1.2
    os10bgp4V2PeerLastErrorReceivedTime: 1.3.6.1.4.1.674.11000.5000.200.1.1.3.1.3
    os10bgp4V2PeerLastErrorCodeSent: 1.3.6.1.4.1.674.11000.5000.200.1.1.3.1.6
    os10bgp4V2PeerLastErrorSubCodeSent: 1.3.6.1.4.1.674.11000.5000.200.1.1.3.1.7
    os10bgp4V2PeerLastErrorSentTime: 1.3.6.1.4.1.674.11000.5000.200.1.1.3.1.8
    os10bgp4V2PeerFsmEstablishedTime: 1.3.6.1.4.1.674.11000.5000.200.1.1.4.1.1
    os10bgp4V2PeerFsmEstablishedTransitions: 1.3.6.1.4.1.674.11000.5000.200.1.1.7.1.5
    os10bgp4V2PrefixInPrefixesAccepted: 1.3.6.1.4.1.674.11000.5000.200.1.1.8.1.4
    os10bgp4V2PrefixOutPrefixes: 1.3.6.1.4.1.674.11000.5000.200.1.1.8.1.5
indexes:
  - { instance: gauge, peerAddress: InetAddress }
let:
  vrf: except(instance, 0, 1)
readings:
  - kind: bgp_peer
    value: os10bgp4V2PeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: peerAddress
    labels:
      vrf: vrf
      peer_as: bgpAs(os10bgp4V2PeerRemoteAs)
      description: os10bgp4V2PeerDescription
      last_error: >-
        bgpLater(os10bgp4V2PeerLastErrorSentTime > os10bgp4V2PeerLastErrorReceivedTime,
        bgpError(os10bgp4V2PeerLastErrorCodeSent, os10bgp4V2PeerLastErrorSubCodeSent),
        bgpError(os10bgp4V2PeerLastErrorCodeReceived, os10bgp4V2PeerLastErrorSubCodeReceived))
    values:
      enabled: bgpEnabled(os10bgp4V2PeerAdminStatus, os10bgp4V2PeerState)
      established_seconds: bgpSeconds(os10bgp4V2PeerState, os10bgp4V2PeerFsmEstablishedTime)
      transitions: os10bgp4V2PeerFsmEstablishedTransitions
  - kind: bgp_prefixes
    name: peerAddress
    labels: { vrf: vrf, family: "bgpFamily(arc(-2), arc(-1))" }
    values: { received: os10bgp4V2PrefixInPrefixesAccepted, advertised: os10bgp4V2PrefixOutPrefixes }
