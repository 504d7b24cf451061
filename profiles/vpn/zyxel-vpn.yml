vendor: Zyxel
description: IPsec connections of ZyWALL and USG
mib_only: true
enterprises: [890]
objects:
  ZYXEL-ZYWALL-ZLD-COMMON-MIB:
    vpnConnectionName: 1.3.6.1.4.1.890.1.6.22.2.4.1.2
    vpnActiveStatus: 1.3.6.1.4.1.890.1.6.22.2.4.1.5
    vpnConnectStatus: 1.3.6.1.4.1.890.1.6.22.2.4.1.6
readings:
  - kind: vpn_tunnel
    value: vpnConnectStatus
    ok: [Connected(1)]
    failed: [Disconnected(0)]
    disabled: vpnActiveStatus == 0
    # The MIB does not tell the connections for clients from the others. The wizards' names do.
    transient: matches(vpnConnectionName, '(?i)l2tp|remoteaccess')
    name: vpnConnectionName
