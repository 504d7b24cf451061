vendor: Kemp
description: Virtual services and real servers of LoadMaster
mib_only: true
enterprises: [12196]
objects:
  B100-MIB:
    vSIp: 1.3.6.1.4.1.12196.13.1.1.2
    vSPort: 1.3.6.1.4.1.12196.13.1.1.3
    vSName: 1.3.6.1.4.1.12196.13.1.1.13
    vSState: 1.3.6.1.4.1.12196.13.1.1.14
    vSActiveConns: 1.3.6.1.4.1.12196.13.1.1.21
    rSVsIdx: 1.3.6.1.4.1.12196.13.2.1.1
    rSIp: 1.3.6.1.4.1.12196.13.2.1.2
    rSPort: 1.3.6.1.4.1.12196.13.2.1.3
    rSState: 1.3.6.1.4.1.12196.13.2.1.8
    rSActiveConns: 1.3.6.1.4.1.12196.13.2.1.17
let:
  endpoint(ip, port): "(matches(address(ip), ':') ? '[' + address(ip) + ']' : address(ip)) + ':' + port"
  serviceName: vSName ?? endpoint(vSIp, vSPort)
readings:
  # A service may be meant to do nothing but redirect, or give a message.
  - kind: virtual_server
    value: vSState
    ok: [inService(1), redirect(6), errormsg(7)]
    failed: [outOfService(2), sorry(5), securityDown(8)]
    left_out: [disabled(4)]
    name: serviceName
  - { kind: virtual_server_connections, value: vSActiveConns, name: serviceName }
  - kind: pool_member
    value: rSState
    ok: [inService(1)]
    failed: [outOfService(2)]
    left_out: [disabled(4)]
    name: endpoint(rSIp, rSPort)
    labels: { pool: "at(rSVsIdx, serviceName)" }
    values: { connections: rSActiveConns }
