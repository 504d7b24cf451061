vendor: Peplink
description: SpeedFusion and IPsec tunnels
enterprises: [23695]
objects:
  PEPVPN-SPEEDFUSION:
    pepVpnStatusProfileName: 1.3.6.1.4.1.23695.200.1.10.1.1.2.1.2
    pepVpnStatusConnectionState: 1.3.6.1.4.1.23695.200.1.10.1.1.2.1.3
  IPSEC-VPN:
    ipsecVpnStatusProfileName: 1.3.6.1.4.1.23695.200.1.13.1.1.2
    ipsecVpnStatusConnectionState: 1.3.6.1.4.1.23695.200.1.13.1.1.3
readings:
  # A profile has a row for each peer that is connected, or else one row.
  - kind: vpn_tunnel
    value: pepVpnStatusConnectionState
    ok: [connected(4)]
    failed: [start(0), authen(1), tunnel(2), route(3)]
    id: "'speedfusion ' + arc(1)"
    name: pepVpnStatusProfileName
  - kind: vpn_tunnel
    value: ipsecVpnStatusConnectionState
    ok: [established(2)]
    degraded: [partially-established(3)]
    failed: [connecting(1)]
    left_out: [standby(0)]
    name: ipsecVpnStatusProfileName
