vendor: Huawei
description: BGP peers and their prefixes, OSPF neighbours of every process, and BFD sessions
enterprises: [2011]
objects:
  HUAWEI-BGP-VPN-MIB:
    hwBgpPeerVrfName: 1.3.6.1.4.1.2011.5.25.177.1.1.1.1.6
    hwBgpPeerRemoteAs: 1.3.6.1.4.1.2011.5.25.177.1.1.2.1.2
    hwBgpPeerState: 1.3.6.1.4.1.2011.5.25.177.1.1.2.1.5
    hwBgpPeerFsmEstablishedCounter: 1.3.6.1.4.1.2011.5.25.177.1.1.2.1.6
    hwBgpPeerFsmEstablishedTime: 1.3.6.1.4.1.2011.5.25.177.1.1.2.1.7
    hwBgpPeerLastError: 1.3.6.1.4.1.2011.5.25.177.1.1.2.1.9
    hwBgpPeerAdminStatus: 1.3.6.1.4.1.2011.5.25.177.1.1.2.1.11
    hwBgpPeerDescription: 1.3.6.1.4.1.2011.5.25.177.1.1.2.1.12
    hwBgpPeerPrefixRcvCounter: 1.3.6.1.4.1.2011.5.25.177.1.1.3.1.1
    hwBgpPeerPrefixAdvCounter: 1.3.6.1.4.1.2011.5.25.177.1.1.3.1.3
  HUAWEI-OSPFV2-MIB:
    hwOspfv2NbrRouterId: 1.3.6.1.4.1.2011.5.25.155.6.1.9
    hwOspfv2NbrState: 1.3.6.1.4.1.2011.5.25.155.6.1.10
  HUAWEI-OSPFV3-MIB:
    hwOspfv3NbrAddress: 1.3.6.1.4.1.2011.5.25.147.1.8.1.5
    hwOspfv3NbrState: 1.3.6.1.4.1.2011.5.25.147.1.8.1.8
  HUAWEI-BFD-MIB:
    hwBfdSessPeerAddr: 1.3.6.1.4.1.2011.5.25.38.2.3.1.5
    hwBfdSessBindIfName: 1.3.6.1.4.1.2011.5.25.38.2.3.1.7
    hwBfdSessState: 1.3.6.1.4.1.2011.5.25.38.2.3.1.17
    hwBfdSessDiag: 1.3.6.1.4.1.2011.5.25.38.2.3.1.18
    hwBfdSessPeerIpv6Addr: 1.3.6.1.4.1.2011.5.25.38.2.3.1.36
indexes:
  - { instance: gauge, afi: gauge, safi: gauge, peerAddress: InetAddress }
let:
  # In instance 0, the name is that of an address family.
  vrf: "instance == 0 ? '' : hwBgpPeerVrfName ?? instance"
readings:
  # A peer has a row for each address family.
  - kind: bgp_peer
    value: hwBgpPeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    id: peerAddress + ' ' + (vrf ?? '')
    name: peerAddress
    labels:
      vrf: vrf
      peer_as: bgpAs(hwBgpPeerRemoteAs)
      description: hwBgpPeerDescription
      last_error: bgpErrorIn(hwBgpPeerLastError)
    values:
      enabled: bgpEnabled(hwBgpPeerAdminStatus, hwBgpPeerState)
      established_seconds: bgpSeconds(hwBgpPeerState, hwBgpPeerFsmEstablishedTime)
      transitions: hwBgpPeerFsmEstablishedCounter
  - kind: bgp_prefixes
    name: peerAddress
    labels: { vrf: vrf, family: "bgpFamily(afi, safi)" }
    values: { received: hwBgpPeerPrefixRcvCounter, advertised: hwBgpPeerPrefixAdvCounter }
  - &neighbor
    kind: ospf_neighbor
    value: hwOspfv2NbrState
    ok: [twoWay(4), full(8)]
    failed: [down(1), attempt(2), init(3), exchangeStart(5), exchange(6), loading(7)]
    name: except(address(hwOspfv2NbrRouterId), '0.0.0.0') ?? arcs(-4)
    interface: at(ospfPort(arcs(-4, -2), arc(-1)), portName)
    labels: { address: arcs(-4) }
  - <<: *neighbor
    value: hwOspfv3NbrState
    name: ospfRouterId(arc(3))
    interface: at(arc(1), portName)
    labels: { address: address(hwOspfv3NbrAddress) }
  - kind: bfd_session
    value: hwBfdSessState
    ok: [up(3)]
    failed: [down(1), init(2)]
    left_out: [adminDown(0)]
    name: except(address(hwBfdSessPeerAddr), '0.0.0.0') ?? address(hwBfdSessPeerIpv6Addr)
    interface: hwBfdSessBindIfName
    labels: { last_error: bfdReason(hwBfdSessDiag) }
