vendor: Palo Alto Networks
description: GlobalProtect users. The MIB has no IPsec tunnels
enterprises: [25461]
objects:
  PAN-COMMON-MIB:
    panGPGWUtilizationActiveTunnels: 1.3.6.1.4.1.25461.2.1.2.5.1.3
readings:
  - { kind: vpn_users, value: panGPGWUtilizationActiveTunnels, name: "'remote access'" }
