vendor: MikroTik
description: IPsec peers
mib_only: true
enterprises: [14988]
objects:
  MIKROTIK-MIB:
    mtxrIkeSAState: 1.3.6.1.4.1.14988.1.1.20.2.1.7
    mtxrIkeSAPeerAddress: 1.3.6.1.4.1.14988.1.1.20.2.1.16
    mtxrIkeSADynamicAddress: 1.3.6.1.4.1.14988.1.1.20.2.1.19
    mtxrIkeSATxBytes: 1.3.6.1.4.1.14988.1.1.20.2.1.20
    mtxrIkeSARxBytes: 1.3.6.1.4.1.14988.1.1.20.2.1.21
let:
  peer: address(mtxrIkeSAPeerAddress)
readings:
  # A peer that has been given an address is a client.
  - kind: vpn_tunnel
    value: mtxrIkeSAState
    ok: [established(2)]
    failed: [exchange(1), expired(3), eap(4)]
    transient: has(except(address(mtxrIkeSADynamicAddress), '0.0.0.0', '::'))
    id: peer
    name: peer
    labels: { peer: peer }
    values: { received_bytes: mtxrIkeSARxBytes, transmitted_bytes: mtxrIkeSATxBytes }
