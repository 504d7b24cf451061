vendor: Cisco
description: IPsec peers and remote users of ASA, Firepower and IOS
enterprises: [9]
objects:
  CISCO-IPSEC-FLOW-MONITOR-MIB:
    cikeTunRemoteType: 1.3.6.1.4.1.9.9.171.1.2.3.1.6
    cipSecTunIkeTunnelIndex: 1.3.6.1.4.1.9.9.171.1.3.2.1.2
    cipSecTunRemoteAddr: 1.3.6.1.4.1.9.9.171.1.3.2.1.5
    cipSecTunHcInOctets: 1.3.6.1.4.1.9.9.171.1.3.2.1.27
    cipSecTunHcOutOctets: 1.3.6.1.4.1.9.9.171.1.3.2.1.40
    cipSecTunStatus: 1.3.6.1.4.1.9.9.171.1.3.2.1.51
    cipSecEndPtLocalAddr1: 1.3.6.1.4.1.9.9.171.1.3.3.1.4
    cipSecEndPtRemoteType: 1.3.6.1.4.1.9.9.171.1.3.3.1.9
    cipSecEndPtRemoteAddr1: 1.3.6.1.4.1.9.9.171.1.3.3.1.10
  CISCO-REMOTE-ACCESS-MONITOR-MIB:
    crasIPSecNumSessions: 1.3.6.1.4.1.9.9.392.1.3.26
    crasSVCNumSessions: 1.3.6.1.4.1.9.9.392.1.3.35
cached: [cikeTunRemoteType, cipSecEndPtLocalAddr1, cipSecEndPtRemoteType]
let:
  peer: address(cipSecTunRemoteAddr)
  local: address(cipSecEndPtLocalAddr1[index + '.1'])
  # A peer that goes by a name may come from any address, and a client is one host that may reach every network.
  isDialUp: >-
    cikeTunRemoteType[cipSecTunIkeTunnelIndex] == 2 || local == '0.0.0.0' && cipSecEndPtRemoteType[index + '.1'] == 1
readings:
  # A peer has a row for each pair of networks that is in use. Its last row goes when the tunnel fails.
  - kind: vpn_tunnel
    value: cipSecTunStatus
    ok: [active(1)]
    failed: [destroy(2)]
    transient: isDialUp
    id: peer
    name: peer
    labels: { peer: peer }
  - kind: vpn_traffic
    name: peer
    labels: { selector: "vpnSelector(local, address(cipSecEndPtRemoteAddr1[index + '.1']))" }
    values: { received_bytes: cipSecTunHcInOctets, transmitted_bytes: cipSecTunHcOutOctets }
  - { kind: vpn_users, value: crasSVCNumSessions, name: "'ssl'" }
  - { kind: vpn_users, value: crasIPSecNumSessions, name: "'ipsec'" }
