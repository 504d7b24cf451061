vendor: F5
description: Virtual servers and pool members of BIG-IP LTM
enterprises: [3375]
objects:
  F5-BIGIP-LOCAL-MIB:
    ltmPoolMemberPoolName: 1.3.6.1.4.1.3375.2.2.5.3.2.1.1
    ltmPoolMemberNodeName: 1.3.6.1.4.1.3375.2.2.5.3.2.1.19
    ltmPoolMemberStatServerCurConns: 1.3.6.1.4.1.3375.2.2.5.4.3.1.11
    ltmPoolMbrStatusAvailState: 1.3.6.1.4.1.3375.2.2.5.6.2.1.5
    ltmPoolMbrStatusEnabledState: 1.3.6.1.4.1.3375.2.2.5.6.2.1.6
    ltmVirtualServName: 1.3.6.1.4.1.3375.2.2.10.1.2.1.1
    ltmVirtualServStatClientCurConns: 1.3.6.1.4.1.3375.2.2.10.2.3.1.12
    ltmVsStatusAvailState: 1.3.6.1.4.1.3375.2.2.10.13.2.1.2
    ltmVsStatusEnabledState: 1.3.6.1.4.1.3375.2.2.10.13.2.1.3
indexes:
  - { serverName: DisplayString }
  - { poolName: DisplayString, node: DisplayString, port: gauge }
let:
  # In an index, a long name is cut and ends in a hash.
  fullName: ltmVirtualServName ?? serverName
readings:
  # Yellow is at its limit of connections, blue has no monitor, and gray no licence.
  - &server
    kind: virtual_server
    value: ltmVsStatusAvailState
    ok: [green(1)]
    degraded: [yellow(2)]
    failed: [red(3)]
    left_out: [none(0), blue(4), gray(5)]
    disabled: oneOf(ltmVsStatusEnabledState, 2, 3)
    name: fullName
  - { kind: virtual_server_connections, value: ltmVirtualServStatClientCurConns, name: fullName }
  - <<: *server
    kind: pool_member
    value: ltmPoolMbrStatusAvailState
    disabled: oneOf(ltmPoolMbrStatusEnabledState, 2, 3)
    name: (ltmPoolMemberNodeName ?? node) + ':' + port
    labels: { pool: ltmPoolMemberPoolName ?? poolName }
    values: { connections: ltmPoolMemberStatServerCurConns }
