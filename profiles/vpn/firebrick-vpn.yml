vendor: FireBrick
description: IPsec connections
mib_only: true
enterprises: [24693]
objects:
  FIREBRICK-IPSEC-MIB:
    fbIPsecConnectionName: 1.3.6.1.4.1.24693.100.500.2.1.2
    fbIPsecConnectionState: 1.3.6.1.4.1.24693.100.500.2.1.3
    fbIPsecConnectionPeerAddress: 1.3.6.1.4.1.24693.100.500.2.1.7
readings:
  - kind: vpn_tunnel
    value: fbIPsecConnectionState
    ok: [connected(12)]
    failed:
      - badConfig(0)
      - awaitPeer(2)
      - awaitRecon(5)
      - down(6)
      - initEAP(7)
      - initAuth(8)
      - initNeg(9)
      - closing(10)
      - childless(11)
    left_out: [profileOff(1), awaitDemand(3), lingering(4)]
    id: fbIPsecConnectionName
    name: fbIPsecConnectionName
    labels: { peer: fbIPsecConnectionPeerAddress }
