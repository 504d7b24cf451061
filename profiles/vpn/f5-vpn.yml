vendor: F5
description: Users of BIG-IP APM
mib_only: true
enterprises: [3375]
objects:
  F5-BIGIP-APM-MIB:
    apmGlobalConnectivityStatCurConns: 1.3.6.1.4.1.3375.2.6.1.5.3
readings:
  - { kind: vpn_users, value: apmGlobalConnectivityStatCurConns, name: "'ssl'" }
