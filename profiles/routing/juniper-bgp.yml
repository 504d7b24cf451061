vendor: Juniper
description: BGP peers and their prefixes
enterprises: [2636]
objects:
  BGP4-V2-MIB-JUNIPER:
    jnxBgpM2PeerState: 1.3.6.1.4.1.2636.5.1.1.2.1.1.1.2
    jnxBgpM2PeerStatus: 1.3.6.1.4.1.2636.5.1.1.2.1.1.1.3
    jnxBgpM2PeerRemoteAs: 1.3.6.1.4.1.2636.5.1.1.2.1.1.1.13
    jnxBgpM2PeerIndex: 1.3.6.1.4.1.2636.5.1.1.2.1.1.1.14
    jnxBgpM2PeerLastErrorReceived: 1.3.6.1.4.1.2636.5.1.1.2.2.1.1.1
    jnxBgpM2PeerLastErrorSent: 1.3.6.1.4.1.2636.5.1.1.2.2.1.1.2
    jnxBgpM2PeerLastErrorReceivedTime: 1.3.6.1.4.1.2636.5.1.1.2.2.1.1.3
    jnxBgpM2PeerLastErrorSentTime: 1.3.6.1.4.1.2636.5.1.1.2.2.1.1.4
    jnxBgpM2PeerFsmEstablishedTime: 1.3.6.1.4.1.2636.5.1.1.2.4.1.1.1
    jnxBgpM2PeerFsmEstablishedTrans: 1.3.6.1.4.1.2636.5.1.1.2.6.1.1.5
    jnxBgpM2PrefixInPrefixesAccepted: 1.3.6.1.4.1.2636.5.1.1.2.6.2.1.8
    jnxBgpM2PrefixOutPrefixes: 1.3.6.1.4.1.2636.5.1.1.2.6.2.1.10
# The local address of a session that is down may be zeros, so it is no part of the labels.
indexes:
  - { instance: gauge, localAddress: InetAddress, peerAddress: InetAddress }
let:
  # The MIB numbers the routing instances, and has no names for them.
  vrf: except(instance, 0)
  peerRow: find(jnxBgpM2PeerIndex, arc(1))
readings:
  - kind: bgp_peer
    value: jnxBgpM2PeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    id: instance + ' ' + peerAddress
    name: peerAddress
    labels:
      vrf: vrf
      peer_as: bgpAs(jnxBgpM2PeerRemoteAs)
      last_error: >-
        bgpLater(jnxBgpM2PeerLastErrorSentTime > jnxBgpM2PeerLastErrorReceivedTime,
        bgpErrorIn(jnxBgpM2PeerLastErrorSent), bgpErrorIn(jnxBgpM2PeerLastErrorReceived))
    values:
      enabled: bgpEnabled(jnxBgpM2PeerStatus, jnxBgpM2PeerState)
      established_seconds: bgpSeconds(jnxBgpM2PeerState, jnxBgpM2PeerFsmEstablishedTime)
      transitions: jnxBgpM2PeerFsmEstablishedTrans
  - kind: bgp_prefixes
    when: has(peerRow)
    name: at(peerRow, peerAddress)
    labels:
      vrf: at(peerRow, vrf)
      family: bgpFamily(arc(2), arc(3))
    values: { received: jnxBgpM2PrefixInPrefixesAccepted, advertised: jnxBgpM2PrefixOutPrefixes }
