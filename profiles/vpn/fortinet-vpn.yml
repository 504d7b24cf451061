vendor: Fortinet
description: Tunnels and users of FortiGate
enterprises: [12356]
objects:
  FORTINET-FORTIGATE-MIB:
    fgVdEntName: 1.3.6.1.4.1.12356.101.3.2.1.1.2
    fgVpnDialupGateway: 1.3.6.1.4.1.12356.101.12.2.1.1.2
    fgVpnTunEntPhase1Name: 1.3.6.1.4.1.12356.101.12.2.2.1.2
    fgVpnTunEntPhase2Name: 1.3.6.1.4.1.12356.101.12.2.2.1.3
    fgVpnTunEntRemGwyIp: 1.3.6.1.4.1.12356.101.12.2.2.1.4
    fgVpnTunEntInOctets: 1.3.6.1.4.1.12356.101.12.2.2.1.18
    fgVpnTunEntOutOctets: 1.3.6.1.4.1.12356.101.12.2.2.1.19
    fgVpnTunEntStatus: 1.3.6.1.4.1.12356.101.12.2.2.1.20
    fgVpnTunEntVdom: 1.3.6.1.4.1.12356.101.12.2.2.1.21
    fgVpnSslStatsLoginUsers: 1.3.6.1.4.1.12356.101.12.2.3.1.2
    fgVpn2TunPhase1Name: 1.3.6.1.4.1.12356.101.12.4.2.1.2
    fgVpn2TunPhase2Name: 1.3.6.1.4.1.12356.101.12.4.2.1.3
    fgVpn2TunRemGwyIp: 1.3.6.1.4.1.12356.101.12.4.2.1.5
    fgVpn2TunInOctets: 1.3.6.1.4.1.12356.101.12.4.2.1.24
    fgVpn2TunOutOctets: 1.3.6.1.4.1.12356.101.12.4.2.1.25
    fgVpn2TunStatus: 1.3.6.1.4.1.12356.101.12.4.2.1.26
    fgVpn2TunVdom: 1.3.6.1.4.1.12356.101.12.4.2.1.27
let:
  tunnel(vdom, phase1, phase2): >-
    ((vdom > 1 ? fgVdEntName[vdom] + '/' : '') ?? '') + phase1 + (('/' + except(phase2, phase1)) ?? '')
  # A dial-up tunnel or a shortcut is named after its parent, with a number from 0, and has its parent's phase 2.
  isDialUp(phase1, phase2, peer): >-
    matches(phase1, '_0$') || match(phase1, '^(.+)_\d+$') == phase2 || has(find(fgVpnDialupGateway, peer))
readings:
  - &tunnel
    kind: vpn_tunnel
    value: fgVpn2TunStatus
    ok: [up(2)]
    failed: [down(1)]
    transient: isDialUp(fgVpn2TunPhase1Name, fgVpn2TunPhase2Name, address(fgVpn2TunRemGwyIp))
    name: tunnel(fgVpn2TunVdom, fgVpn2TunPhase1Name, fgVpn2TunPhase2Name)
    labels: { peer: "except(address(fgVpn2TunRemGwyIp), '0.0.0.0')" }
    values: { received_bytes: fgVpn2TunInOctets, transmitted_bytes: fgVpn2TunOutOctets }
  - <<: *tunnel
    value: fgVpnTunEntStatus
    transient: isDialUp(fgVpnTunEntPhase1Name, fgVpnTunEntPhase2Name, fgVpnTunEntRemGwyIp)
    name: tunnel(fgVpnTunEntVdom, fgVpnTunEntPhase1Name, fgVpnTunEntPhase2Name)
    labels: { peer: "except(address(fgVpnTunEntRemGwyIp), '0.0.0.0')" }
    values: { received_bytes: fgVpnTunEntInOctets, transmitted_bytes: fgVpnTunEntOutOctets }
    fallback: true
  - { kind: vpn_users, value: sum(fgVpnSslStatsLoginUsers), name: "'ssl'" }
  - { kind: vpn_users, value: count(fgVpnDialupGateway), name: "'ipsec'" }
