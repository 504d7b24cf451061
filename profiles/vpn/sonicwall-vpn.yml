vendor: SonicWall
description: IPsec tunnels of the firewalls, and users of Secure Mobile Access
mib_only: true
enterprises: [8741]
objects:
  SONICWALL-FIREWALL-IP-STATISTICS-MIB:
    sonicSAStatPeerGateway: 1.3.6.1.4.1.8741.1.3.2.1.1.1.2
    sonicSAStatSrcAddrBegin: 1.3.6.1.4.1.8741.1.3.2.1.1.1.3
    sonicSAStatDstAddrBegin: 1.3.6.1.4.1.8741.1.3.2.1.1.1.5
    sonicSAStatEncryptByteCount: 1.3.6.1.4.1.8741.1.3.2.1.1.1.9
    sonicSAStatDecryptByteCount: 1.3.6.1.4.1.8741.1.3.2.1.1.1.11
    sonicSAStatUserName: 1.3.6.1.4.1.8741.1.3.2.1.1.1.14
  SNWL-SSLVPN-MIB:
    activeUsers: 1.3.6.1.4.1.8741.6.2.1.8
let:
  tunnel: sonicSAStatUserName ?? address(sonicSAStatPeerGateway)
readings:
  # A policy has a row for each pair of networks, under a new index after each rekeying. GroupVPN is for clients.
  - kind: vpn_tunnel
    value: has(sonicSAStatPeerGateway)
    transient: matches(tunnel, 'GroupVPN')
    id: tunnel
    name: tunnel
    labels: { peer: address(sonicSAStatPeerGateway) }
  - kind: vpn_traffic
    name: tunnel
    labels: { selector: "vpnSelector(address(sonicSAStatSrcAddrBegin), address(sonicSAStatDstAddrBegin))" }
    values: { received_bytes: sonicSAStatDecryptByteCount, transmitted_bytes: sonicSAStatEncryptByteCount }
  - { kind: vpn_users, value: activeUsers, name: "'ssl'" }
