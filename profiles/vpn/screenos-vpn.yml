vendor: Juniper
description: IPsec tunnels of ScreenOS
mib_only: true
enterprises: [3224]
objects:
  NETSCREEN-VPN-MON-MIB:
    nsVpnMonVpnName: 1.3.6.1.4.1.3224.4.1.1.1.4
    nsVpnMonRmtGwIp: 1.3.6.1.4.1.3224.4.1.1.1.13
    nsVpnMonMonState: 1.3.6.1.4.1.3224.4.1.1.1.19
    nsVpnMonTunnelState: 1.3.6.1.4.1.3224.4.1.1.1.20
    nsVpnMonP2State: 1.3.6.1.4.1.3224.4.1.1.1.23
    nsVpnMonBytesIn: 1.3.6.1.4.1.3224.4.1.1.1.35
    nsVpnMonBytesOut: 1.3.6.1.4.1.3224.4.1.1.1.36
readings:
  - kind: vpn_tunnel
    value: "((nsVpnMonMonState ?? 0) == 1 ? nsVpnMonTunnelState : nsVpnMonP2State) == 1"
    transient: address(nsVpnMonRmtGwIp) == '0.0.0.0'
    name: nsVpnMonVpnName
    labels: { peer: address(nsVpnMonRmtGwIp) }
    values: { received_bytes: nsVpnMonBytesIn, transmitted_bytes: nsVpnMonBytesOut }
