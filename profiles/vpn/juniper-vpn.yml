vendor: Juniper
description: IPsec tunnels of SRX
mib_only: true
enterprises: [2636]
objects:
  JUNIPER-IPSEC-FLOW-MON-MIB:
    jnxIpSecTunMonLocalProxyId: 1.3.6.1.4.1.2636.3.52.1.2.2.1.6
    jnxIpSecTunMonRemoteProxyId: 1.3.6.1.4.1.2636.3.52.1.2.2.1.7
    jnxIpSecTunMonOutEncryptedBytes: 1.3.6.1.4.1.2636.3.52.1.2.2.1.10
    jnxIpSecTunMonInDecryptedBytes: 1.3.6.1.4.1.2636.3.52.1.2.2.1.12
    jnxIpSecTunMonVpnName: 1.3.6.1.4.1.2636.3.52.1.2.2.1.27
indexes:
  - { remoteAddress: InetAddress }
let:
  # Junos puts the address into the index as text.
  peer: address(indexText(2)) ?? remoteAddress
  tunnel: jnxIpSecTunMonVpnName ?? peer
  network(proxyId): match(proxyId, '=([^=)]+)\)$') ?? proxyId
readings:
  # A tunnel that fails leaves the table.
  - kind: vpn_tunnel
    value: has(jnxIpSecTunMonInDecryptedBytes)
    id: tunnel
    name: tunnel
    labels: { peer: peer }
  - kind: vpn_traffic
    name: tunnel
    labels:
      selector: vpnSelector(network(jnxIpSecTunMonLocalProxyId), network(jnxIpSecTunMonRemoteProxyId))
    values:
      { received_bytes: jnxIpSecTunMonInDecryptedBytes, transmitted_bytes: jnxIpSecTunMonOutEncryptedBytes }
