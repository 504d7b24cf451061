vendor: Hillstone
description: IPsec tunnels
mib_only: true
enterprises: [28557]
objects:
  HILLSTONE-IPSEC-MIB:
    ipsecTunnelName: 1.3.6.1.4.1.28557.2.1.1.1.1.2
    ipsecTunnelType: 1.3.6.1.4.1.28557.2.1.1.1.1.4
    ipsecTunnelPeerIp: 1.3.6.1.4.1.28557.2.1.1.1.1.5
    ipsecTunnelStatus: 1.3.6.1.4.1.28557.2.1.1.1.1.12
readings:
  - kind: vpn_tunnel
    value: ipsecTunnelStatus
    ok: [active(1)]
    failed: [inactive(2)]
    # Plug-and-play, and dial-up.
    transient: oneOf(ipsecTunnelType, 2, 3)
    id: ipsecTunnelName
    name: ipsecTunnelName
    labels: { peer: address(ipsecTunnelPeerIp) }
