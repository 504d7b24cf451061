vendor: Cisco
description: BGP peers and their prefixes
enterprises: [9]
objects:
  CISCO-BGP4-MIB:
    cbgpPeerAcceptedPrefixes: 1.3.6.1.4.1.9.9.187.1.2.4.1.1
    cbgpPeerAdvertisedPrefixes: 1.3.6.1.4.1.9.9.187.1.2.4.1.6
    cbgpPeer2State: 1.3.6.1.4.1.9.9.187.1.2.5.1.3
    cbgpPeer2AdminStatus: 1.3.6.1.4.1.9.9.187.1.2.5.1.4
    cbgpPeer2RemoteAs: 1.3.6.1.4.1.9.9.187.1.2.5.1.11
    cbgpPeer2LastError: 1.3.6.1.4.1.9.9.187.1.2.5.1.17
    cbgpPeer2FsmEstablishedTransitions: 1.3.6.1.4.1.9.9.187.1.2.5.1.18
    cbgpPeer2FsmEstablishedTime: 1.3.6.1.4.1.9.9.187.1.2.5.1.19
    cbgpPeer2AcceptedPrefixes: 1.3.6.1.4.1.9.9.187.1.2.8.1.1
    cbgpPeer2AdvertisedPrefixes: 1.3.6.1.4.1.9.9.187.1.2.8.1.6
    cbgpPeer3VrfName: 1.3.6.1.4.1.9.9.187.1.2.9.1.4
    cbgpPeer3State: 1.3.6.1.4.1.9.9.187.1.2.9.1.5
    cbgpPeer3AdminStatus: 1.3.6.1.4.1.9.9.187.1.2.9.1.6
    cbgpPeer3RemoteAs: 1.3.6.1.4.1.9.9.187.1.2.9.1.13
    cbgpPeer3LastError: 1.3.6.1.4.1.9.9.187.1.2.9.1.19
    cbgpPeer3FsmEstablishedTransitions: 1.3.6.1.4.1.9.9.187.1.2.9.1.20
    cbgpPeer3FsmEstablishedTime: 1.3.6.1.4.1.9.9.187.1.2.9.1.21
indexes:
  - { peerAddress: InetAddress }
  - { vrfId: gauge, vrfPeerAddress: InetAddress }
let:
  family: bgpFamily(arc(-2), arc(-1))
readings:
  - &peer
    kind: bgp_peer
    value: cbgpPeer3State
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: vrfPeerAddress
    labels:
      vrf: except(cbgpPeer3VrfName, 'default')
      peer_as: bgpAs(cbgpPeer3RemoteAs)
      last_error: bgpErrorIn(cbgpPeer3LastError)
    values:
      enabled: bgpEnabled(cbgpPeer3AdminStatus, cbgpPeer3State)
      established_seconds: bgpSeconds(cbgpPeer3State, cbgpPeer3FsmEstablishedTime)
      transitions: cbgpPeer3FsmEstablishedTransitions
  - <<: *peer
    value: cbgpPeer2State
    name: peerAddress
    labels:
      peer_as: bgpAs(cbgpPeer2RemoteAs)
      last_error: bgpErrorIn(cbgpPeer2LastError)
    values:
      enabled: bgpEnabled(cbgpPeer2AdminStatus, cbgpPeer2State)
      established_seconds: bgpSeconds(cbgpPeer2State, cbgpPeer2FsmEstablishedTime)
      transitions: cbgpPeer2FsmEstablishedTransitions
  - kind: bgp_prefixes
    name: peerAddress
    labels: { family: family }
    values: { received: cbgpPeer2AcceptedPrefixes, advertised: cbgpPeer2AdvertisedPrefixes }
  # Some releases have their IPv4 peers only in the older table.
  - kind: bgp_prefixes
    name: bgpPeerAddress
    labels: { family: family }
    values: { received: cbgpPeerAcceptedPrefixes, advertised: cbgpPeerAdvertisedPrefixes }
