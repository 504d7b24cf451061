vendor: A10 Networks
description: Virtual servers and members of service groups of Thunder and AX
mib_only: true
enterprises: [22610]
objects:
  A10-AX-MIB:
    axServerStatName: 1.3.6.1.4.1.22610.2.4.3.2.2.2.1.2
    axServerPortStatStatus: 1.3.6.1.4.1.22610.2.4.3.2.4.1.1.12
    axServiceGroupMemberStatCurConns: 1.3.6.1.4.1.22610.2.4.3.3.4.1.1.11
    axVirtualServerDisplayStatus: 1.3.6.1.4.1.22610.2.4.3.4.1.2.1.5
    axVirtualServerStatName: 1.3.6.1.4.1.22610.2.4.3.4.2.1.1.2
    axVirtualServerStatCurConns: 1.3.6.1.4.1.22610.2.4.3.4.2.1.1.9
indexes:
  - { group: DisplayString, protocol: gauge, server: DisplayString, port: gauge }
cached: [axServerStatName]
readings:
  - kind: virtual_server
    value: axVirtualServerDisplayStatus
    ok: [allUp(1)]
    degraded: [functionalUp(2), partialUp(3)]
    failed: [stopped(4)]
    left_out: [disabled(0)]
    name: indexText(1)
  - { kind: virtual_server_connections, value: axVirtualServerStatCurConns, name: axVirtualServerStatName }
  # A member has the state of its server's port, which goes by the server's address.
  - kind: pool_member
    rows: axServiceGroupMemberStatCurConns
    value: axServerPortStatStatus[find(axServerStatName, server) + '.' + protocol + '.' + port]
    ok: [up(1)]
    failed: [down(2)]
    left_out: [disabled(0)]
    name: server + ':' + port
    labels: { pool: group }
    values: { connections: axServiceGroupMemberStatCurConns }
