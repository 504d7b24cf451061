description: What the profiles of IPsec gateways share
let:
  # Tells a tunnel's security associations apart, by the first addresses of the two networks where the MIB has them.
  vpnSelector(local, remote): (local + ' to ' + remote) ?? 'SA ' + index
