vendor: NVIDIA
description: BGP peers of Cumulus Linux, with those that go by their interface
enterprises: [40310]
objects:
  # From CUMULUS-BGPUN-MIB and CUMULUS-BGPVRF-MIB, which reuse the names of BGP4-MIB.
  unPeerState: 1.3.6.1.4.1.40310.4.3.1.1.2
  unPeerAdminStatus: 1.3.6.1.4.1.40310.4.3.1.1.3
  unPeerRemoteAs: 1.3.6.1.4.1.40310.4.3.1.1.9
  unPeerLastError: 1.3.6.1.4.1.40310.4.3.1.1.14
  unPeerFsmEstablishedTransitions: 1.3.6.1.4.1.40310.4.3.1.1.15
  unPeerFsmEstablishedTime: 1.3.6.1.4.1.40310.4.3.1.1.16
  unPeerIface: 1.3.6.1.4.1.40310.4.3.1.1.25
  unPeerDesc: 1.3.6.1.4.1.40310.4.3.1.1.26
  vrfPeerState: 1.3.6.1.4.1.40310.7.3.1.1.2
  vrfPeerAdminStatus: 1.3.6.1.4.1.40310.7.3.1.1.3
  vrfPeerRemoteAddr: 1.3.6.1.4.1.40310.7.3.1.1.7
  vrfPeerRemoteAs: 1.3.6.1.4.1.40310.7.3.1.1.9
  vrfPeerLastError: 1.3.6.1.4.1.40310.7.3.1.1.14
  vrfPeerFsmEstablishedTransitions: 1.3.6.1.4.1.40310.7.3.1.1.15
  vrfPeerFsmEstablishedTime: 1.3.6.1.4.1.40310.7.3.1.1.16
  vrfPeerIface: 1.3.6.1.4.1.40310.7.3.1.1.25
  vrfPeerDesc: 1.3.6.1.4.1.40310.7.3.1.1.26
readings:
  - &peer
    kind: bgp_peer
    value: vrfPeerState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: "(arc(2) == 0 ? vrfPeerIface : address(vrfPeerRemoteAddr)) ?? vrfPeerIface"
    labels:
      # 254 is Linux's main routing table.
      vrf: except(arc(1), 0, 254)
      peer_as: bgpAs(vrfPeerRemoteAs)
      description: vrfPeerDesc
      last_error: bgpErrorIn(vrfPeerLastError)
    values:
      enabled: bgpEnabled(vrfPeerAdminStatus, vrfPeerState)
      established_seconds: bgpSeconds(vrfPeerState, vrfPeerFsmEstablishedTime)
      transitions: vrfPeerFsmEstablishedTransitions
  - <<: *peer
    value: unPeerState
    name: except(bgpPeerAddress, '0.0.0.0') ?? unPeerIface
    labels:
      peer_as: bgpAs(unPeerRemoteAs)
      description: unPeerDesc ?? unPeerIface
      last_error: bgpErrorIn(unPeerLastError)
    values:
      enabled: bgpEnabled(unPeerAdminStatus, unPeerState)
      established_seconds: bgpSeconds(unPeerState, unPeerFsmEstablishedTime)
      transitions: unPeerFsmEstablishedTransitions
    fallback: true
