vendor: Sophos
description: IPsec connections
mib_only: true
enterprises: [2604]
objects:
  SFOS-FIREWALL-MIB:
    sfosIPSecVpnConnName: 1.3.6.1.4.1.2604.5.1.6.1.1.1.1.2
    sfosIPSecVpnConnStatus: 1.3.6.1.4.1.2604.5.1.6.1.1.1.1.9
    sfosIPSecVpnActivated: 1.3.6.1.4.1.2604.5.1.6.1.1.1.1.10
readings:
  - kind: vpn_tunnel
    value: sfosIPSecVpnConnStatus
    ok: [active(1)]
    degraded: [partially-active(2)]
    failed: [inactive(0)]
    disabled: sfosIPSecVpnActivated == 0
    name: sfosIPSecVpnConnName
