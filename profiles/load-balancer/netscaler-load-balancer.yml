vendor: Citrix
description: Virtual servers, services and members of service groups of NetScaler
enterprises: [5951]
objects:
  NS-ROOT-MIB:
    svcState: 1.3.6.1.4.1.5951.4.1.2.1.1.5
    svcEstablishedConn: 1.3.6.1.4.1.5951.4.1.2.1.1.8
    svcServiceFullName: 1.3.6.1.4.1.5951.4.1.2.1.1.54
    svcGrpMemberPrimaryIPAddress: 1.3.6.1.4.1.5951.4.1.2.7.1.3
    svcGrpMemberPrimaryPort: 1.3.6.1.4.1.5951.4.1.2.7.1.4
    svcGrpMemberState: 1.3.6.1.4.1.5951.4.1.2.7.1.6
    svcGrpMemberEstablishedConn: 1.3.6.1.4.1.5951.4.1.2.7.1.10
    svcGrpMemberGroupFullName: 1.3.6.1.4.1.5951.4.1.2.7.1.32
    svcGrpMemberServerName: 1.3.6.1.4.1.5951.4.1.2.7.1.36
    vsvrState: 1.3.6.1.4.1.5951.4.1.3.1.1.5
    vsvrCurClntConnections: 1.3.6.1.4.1.5951.4.1.3.1.1.7
    vsvrFullName: 1.3.6.1.4.1.5951.4.1.3.1.1.59
let:
  # The name in the index is cut to 31 characters.
  serverName: vsvrFullName ?? indexText(1)
readings:
  - &server
    kind: virtual_server
    value: vsvrState
    ok: [up(7)]
    degraded: [busy(3)]
    failed: [down(1)]
    left_out: [unknown(2), outOfService(4), transitionToOutOfService(5), transitionToOutOfServiceDown(8)]
    name: serverName
  - { kind: virtual_server_connections, value: vsvrCurClntConnections, name: serverName }
  - <<: *server
    kind: pool_member
    value: svcGrpMemberState
    name: (svcGrpMemberServerName ?? address(svcGrpMemberPrimaryIPAddress)) + ':' + svcGrpMemberPrimaryPort
    labels: { pool: svcGrpMemberGroupFullName ?? indexText(1) }
    values: { connections: svcGrpMemberEstablishedConn }
  # A service is a member that is in no group.
  - <<: *server
    kind: pool_member
    value: svcState
    name: svcServiceFullName ?? indexText(1)
    values: { connections: svcEstablishedConn }
