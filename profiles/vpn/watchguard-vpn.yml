vendor: WatchGuard
description: IPsec peers
mib_only: true
enterprises: [3097]
objects:
  WATCHGUARD-IPSEC-TUNNEL-MIB:
    wgIpsecTunnelPeerAddr: 1.3.6.1.4.1.3097.6.5.1.2.1.3
    wgIpsecTunnelSelectorRemoteIPType: 1.3.6.1.4.1.3097.6.5.1.2.1.19
    wgIpsecTunnelSelectorRemoteIPOne: 1.3.6.1.4.1.3097.6.5.1.2.1.20
    wgIpsecTunnelSelectorLocalIPOne: 1.3.6.1.4.1.3097.6.5.1.2.1.24
    wgIpsecTunnelInKbytes: 1.3.6.1.4.1.3097.6.5.1.2.1.28
    wgIpsecTunnelOutKbytes: 1.3.6.1.4.1.3097.6.5.1.2.1.29
let:
  peer: address(wgIpsecTunnelPeerAddr)
readings:
  # A tunnel that fails leaves the table. One to a single host is taken for a client's.
  - kind: vpn_tunnel
    value: has(peer)
    transient: wgIpsecTunnelSelectorRemoteIPType == 1
    id: peer
    name: peer
    labels: { peer: peer }
  - kind: vpn_traffic
    name: peer
    labels:
      selector: vpnSelector(address(wgIpsecTunnelSelectorLocalIPOne), address(wgIpsecTunnelSelectorRemoteIPOne))
    values: { received_bytes: wgIpsecTunnelInKbytes * 1024, transmitted_bytes: wgIpsecTunnelOutKbytes * 1024 }
