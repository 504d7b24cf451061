vendor: Stormshield
description: IPsec peers and SSL users
mib_only: true
enterprises: [11256]
objects:
  STORMSHIELD-VPNIKESA-MIB:
    snsVPNIKESARulename: 1.3.6.1.4.1.11256.1.1.2.1.2
    snsVPNIKESAIPDst: 1.3.6.1.4.1.11256.1.1.2.1.5
    snsVPNIKESAState: 1.3.6.1.4.1.11256.1.1.2.1.6
  STORMSHIELD-OVPN-MIB:
    snsOVPNEntryIndex: 1.3.6.1.4.1.11256.1.17.1.1.1
let:
  tunnel: snsVPNIKESARulename ?? snsVPNIKESAIPDst
readings:
  - kind: vpn_tunnel
    value: matches(snsVPNIKESAState, '(?i)established|rekey|passive')
    id: tunnel
    name: tunnel
    labels: { peer: snsVPNIKESAIPDst }
  - { kind: vpn_users, value: count(snsOVPNEntryIndex), name: "'ssl'" }
