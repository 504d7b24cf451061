vendor: FireBrick
description: BGP peers and their prefixes
enterprises: [24693]
objects:
  FIREBRICK-BGP-MIB:
    fbBgpPeerName: 1.3.6.1.4.1.24693.100.179.1.1.3
    fbBgpPeerState: 1.3.6.1.4.1.24693.100.179.1.1.4
    fbBgpPeerRemoteAS: 1.3.6.1.4.1.24693.100.179.1.1.5
    fbBgpPeerReceivedIpv4Prefixes: 1.3.6.1.4.1.24693.100.179.1.1.6
    fbBgpPeerSecondsSinceLastChange: 1.3.6.1.4.1.24693.100.179.1.1.7
    fbBgpPeerReceivedIpv6Prefixes: 1.3.6.1.4.1.24693.100.179.1.1.8
    fbBgpPeerTableId: 1.3.6.1.4.1.24693.100.179.1.1.13
indexes:
  - { peerAddress: InetAddress }
let:
  vrf: except(fbBgpPeerTableId, 0)
readings:
  - kind: bgp_peer
    value: fbBgpPeerState
    ok: [established(5)]
    failed:
      [idle(0), active(1), openWait(2), openSent(3), openConfirm(4), closed(6), preshutdown(7), shutdown(8)]
    name: peerAddress
    labels: { vrf: vrf, peer_as: bgpAs(fbBgpPeerRemoteAS), description: fbBgpPeerName }
    values:
      enabled: fbBgpPeerState < 7
      established_seconds: "fbBgpPeerState == 5 ? fbBgpPeerSecondsSinceLastChange : ''"
  - kind: bgp_prefixes
    name: peerAddress
    labels: { vrf: vrf, family: "bgpFamily(1, 1)" }
    values: { received: fbBgpPeerReceivedIpv4Prefixes }
  - kind: bgp_prefixes
    name: peerAddress
    labels: { vrf: vrf, family: "bgpFamily(2, 1)" }
    values: { received: fbBgpPeerReceivedIpv6Prefixes }
