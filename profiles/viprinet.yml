vendor: Viprinet
description: VPN routers
enterprises: [35424]
objects:
  VIPRINET-MIB:
    vpnRouterCPULoad: 1.3.6.1.4.1.35424.1.2.1
readings:
  - { kind: cpu, value: vpnRouterCPULoad / 100 }
