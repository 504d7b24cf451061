vendor: H3C
description: IPsec peers of Comware
mib_only: true
enterprises: [25506]
objects:
  HH3C-IPSEC-MONITOR-V2-MIB:
    hh3cIPsecTunRemoteAddrV2: 1.3.6.1.4.1.25506.2.126.1.2.1.13
    hh3cIPsecTunStatusV2: 1.3.6.1.4.1.25506.2.126.1.2.1.33
let:
  peer: address(hh3cIPsecTunRemoteAddrV2)
readings:
  - kind: vpn_tunnel
    value: hh3cIPsecTunStatusV2
    ok: [ready(2), rekeyed(3)]
    failed: [initial(1), closed(4)]
    id: peer
    name: peer
    labels: { peer: peer }
