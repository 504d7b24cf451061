vendor: Nokia
description: BGP peers and their prefixes, of SR OS and SR Linux
enterprises: [6527]
objects:
  TIMETRA-VRTR-MIB:
    vRtrName: 1.3.6.1.4.1.6527.3.1.2.3.1.1.4
  TIMETRA-BGP-MIB:
    tBgpPeerNgShutdown: 1.3.6.1.4.1.6527.3.1.2.14.4.7.1.6
    tBgpPeerNgDescription: 1.3.6.1.4.1.6527.3.1.2.14.4.7.1.7
    tBgpPeerNgOperStatus: 1.3.6.1.4.1.6527.3.1.2.14.4.7.1.42
    tBgpPeerNgConnState: 1.3.6.1.4.1.6527.3.1.2.14.4.7.1.59
    tBgpPeerNgPeerAS4Byte: 1.3.6.1.4.1.6527.3.1.2.14.4.7.1.66
    tBgpPeerNgOperReceivedPrefixes: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.5
    tBgpPeerNgOperSentPrefixes: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.6
    tBgpPeerNgOperVpnRecvPrefixes: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.13
    tBgpPeerNgOperVpnSentPrefixes: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.14
    tBgpPeerNgOperV6ReceivedPrefixes: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.27
    tBgpPeerNgOperV6SentPrefixes: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.28
    tBgpPeerNgOperVpnIpv6RecvPfxs: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.40
    tBgpPeerNgOperVpnIpv6SentPfxs: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.41
    tBgpPeerNgOperEvpnRecvPfxs: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.88
    tBgpPeerNgOperEvpnSentPfxs: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.89
    tBgpPeerNgOperLabelV4RecvPfxs: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.116
    tBgpPeerNgOperLabelV4SentPfxs: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.117
    tBgpPeerNgOperLabelV6RecvPfxs: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.122
    tBgpPeerNgOperLabelV6SentPfxs: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.123
    tBgpPeerNgOperLastError: 1.3.6.1.4.1.6527.3.1.2.14.4.8.1.178
indexes:
  - { instance: gauge, peerAddress: InetAddress }
let:
  vrf: "instance == 1 ? '' : vRtrName[instance] ?? instance"
readings:
  - kind: bgp_peer
    value: tBgpPeerNgConnState
    ok: [established(6)]
    failed: [idle(1), connect(2), active(3), opensent(4), openconfirm(5)]
    name: peerAddress
    labels:
      vrf: vrf
      peer_as: bgpAs(tBgpPeerNgPeerAS4Byte)
      description: tBgpPeerNgDescription
      last_error: bgpErrorIn(tBgpPeerNgOperLastError)
    values:
      # A peer is disabled(5) when its group or instance is shut down.
      enabled: "bgpEnabled((tBgpPeerNgOperStatus ?? 2) == 5 ? 1 : tBgpPeerNgShutdown, tBgpPeerNgConnState)"
      established_seconds: bgpSeconds(tBgpPeerNgConnState, bgpPeerFsmEstablishedTime[bgp4Row(peerAddress, vrf)])
      transitions: bgpPeerFsmEstablishedTransitions[bgp4Row(peerAddress, vrf)]
  # Every peer has a column for every family. Only that of its own address is shown while it has no prefixes.
  - &prefixes
    kind: bgp_prefixes
    when: arc(2) == 1 || tBgpPeerNgOperReceivedPrefixes + tBgpPeerNgOperSentPrefixes > 0
    name: peerAddress
    labels: { vrf: vrf, family: "bgpFamily(1, 1)" }
    values: { received: tBgpPeerNgOperReceivedPrefixes, advertised: tBgpPeerNgOperSentPrefixes }
  - <<: *prefixes
    when: arc(2) != 1 || tBgpPeerNgOperV6ReceivedPrefixes + tBgpPeerNgOperV6SentPrefixes > 0
    labels: { vrf: vrf, family: "bgpFamily(2, 1)" }
    values: { received: tBgpPeerNgOperV6ReceivedPrefixes, advertised: tBgpPeerNgOperV6SentPrefixes }
  - <<: *prefixes
    when: tBgpPeerNgOperVpnRecvPrefixes + tBgpPeerNgOperVpnSentPrefixes > 0
    labels: { vrf: vrf, family: "bgpFamily(1, 128)" }
    values: { received: tBgpPeerNgOperVpnRecvPrefixes, advertised: tBgpPeerNgOperVpnSentPrefixes }
  - <<: *prefixes
    when: tBgpPeerNgOperVpnIpv6RecvPfxs + tBgpPeerNgOperVpnIpv6SentPfxs > 0
    labels: { vrf: vrf, family: "bgpFamily(2, 128)" }
    values: { received: tBgpPeerNgOperVpnIpv6RecvPfxs, advertised: tBgpPeerNgOperVpnIpv6SentPfxs }
  - <<: *prefixes
    when: tBgpPeerNgOperEvpnRecvPfxs + tBgpPeerNgOperEvpnSentPfxs > 0
    labels: { vrf: vrf, family: "bgpFamily(25, 70)" }
    values: { received: tBgpPeerNgOperEvpnRecvPfxs, advertised: tBgpPeerNgOperEvpnSentPfxs }
  - <<: *prefixes
    when: tBgpPeerNgOperLabelV4RecvPfxs + tBgpPeerNgOperLabelV4SentPfxs > 0
    labels: { vrf: vrf, family: "bgpFamily(1, 4)" }
    values: { received: tBgpPeerNgOperLabelV4RecvPfxs, advertised: tBgpPeerNgOperLabelV4SentPfxs }
  - <<: *prefixes
    when: tBgpPeerNgOperLabelV6RecvPfxs + tBgpPeerNgOperLabelV6SentPfxs > 0
    labels: { vrf: vrf, family: "bgpFamily(2, 4)" }
    values: { received: tBgpPeerNgOperLabelV6RecvPfxs, advertised: tBgpPeerNgOperLabelV6SentPfxs }
