vendor: Dell
description: BGP peers and their prefixes, of Force10 and OS9
mib_only: true
enterprises: [6027]
objects:
  DELL-NETWORKING-BGP4-V2-MIB:
    dellNetBgpM2PeerState: 1.3.6.1.4.1.6027.20.1.2.1.1.1.3
    dellNetBgpM2PeerStatus: 1.3.6.1.4.1.6027.20.1.2.1.1.1.4
    dellNetBgpM2PeerRemoteAddr: 1.3.6.1.4.1.6027.20.1.2.1.1.1.12
    dellNetBgpM2PeerRemoteAs: 1.3.6.1.4.1.6027.20.1.2.1.1.1.14
    dellNetBgpM2PeerIndex: 1.3.6.1.4.1.6027.20.1.2.1.1.1.15
    dellNetBgpM2PeerLastErrorReceived: 1.3.6.1.4.1.6027.20.1.2.2.1.1.1
    dellNetBgpM2PeerFsmEstablishedTime: 1.3.6.1.4.1.6027.20.1.2.3.1.1.1
    dellNetBgpM2PeerFsmEstablishedTrans: 1.3.6.1.4.1.6027.20.1.2.6.1.1.5
    dellNetBgpM2PrefixInPrefixesAccepted: 1.3.6.1.4.1.6027.20.1.2.6.2.1.8
    dellNetBgpM2PrefixOutPrefixes: 1.3.6.1.4.1.6027.20.1.2.6.2.1.10
indexes:
  - { instance: gauge, localAddress: InetAddress, remoteAddress: InetAddress }
let:
  peer: remoteAddress ?? address(dellNetBgpM2PeerRemoteAddr)
  peerRow: find(dellNetBgpM2PeerIndex, arc(1))
  vrf: except(arc(1), 0)
readings:
  - kind: bgp_peer
    value: dellNetBgpM2PeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: peer
    labels:
      vrf: vrf
      peer_as: bgpAs(dellNetBgpM2PeerRemoteAs)
      last_error: bgpErrorIn(dellNetBgpM2PeerLastErrorReceived)
    values:
      enabled: bgpEnabled(dellNetBgpM2PeerStatus, dellNetBgpM2PeerState)
      established_seconds: bgpSeconds(dellNetBgpM2PeerState, dellNetBgpM2PeerFsmEstablishedTime)
      transitions: dellNetBgpM2PeerFsmEstablishedTrans
  - kind: bgp_prefixes
    when: has(peerRow)
    name: at(peerRow, peer)
    labels: { vrf: "at(peerRow, vrf)", family: "bgpFamily(arc(2), arc(3))" }
    values: { received: dellNetBgpM2PrefixInPrefixesAccepted, advertised: dellNetBgpM2PrefixOutPrefixes }
