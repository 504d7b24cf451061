vendor: HAProxy
description: Front ends and servers of ALOHA and HAProxy Enterprise
enterprises: [23263]
objects:
  EXCELIANCE-MIB:
    alFrontendName: 1.3.6.1.4.1.23263.4.2.1.3.2.1.3
    alFrontendSessionCur: 1.3.6.1.4.1.23263.4.2.1.3.2.1.4
    alFrontendStatus: 1.3.6.1.4.1.23263.4.2.1.3.2.1.13
    alBackendName: 1.3.6.1.4.1.23263.4.2.1.3.3.1.3
    alServerName: 1.3.6.1.4.1.23263.4.2.1.3.4.1.4
    alServerSessionCur: 1.3.6.1.4.1.23263.4.2.1.3.4.1.8
    alServerStatus: 1.3.6.1.4.1.23263.4.2.1.3.4.1.19
    lbFrontendName: 1.3.6.1.4.1.23263.4.3.1.3.2.1.3
    lbFrontendSessionCur: 1.3.6.1.4.1.23263.4.3.1.3.2.1.4
    lbFrontendStatus: 1.3.6.1.4.1.23263.4.3.1.3.2.1.13
    lbBackendName: 1.3.6.1.4.1.23263.4.3.1.3.3.1.3
    lbServerName: 1.3.6.1.4.1.23263.4.3.1.3.4.1.4
    lbServerSessionCur: 1.3.6.1.4.1.23263.4.3.1.3.4.1.8
    lbServerStatus: 1.3.6.1.4.1.23263.4.3.1.3.4.1.19
let:
  frontEnd: alFrontendName ?? lbFrontendName
readings:
  - kind: virtual_server
    value: alFrontendStatus ?? lbFrontendStatus
    ok: [OPEN]
    degraded: [FULL]
    left_out: [STOP, PAUSED]
    name: frontEnd
  - { kind: virtual_server_connections, value: alFrontendSessionCur ?? lbFrontendSessionCur, name: frontEnd }
  # More may follow the word, as in "UP 1/3" for one that has begun to fail its checks.
  - kind: pool_member
    value: match(alServerStatus ?? lbServerStatus, '^\w+')
    ok: [UP]
    failed: [DOWN]
    left_out: [MAINT, DRAIN, NOLB, "no"]
    id: "'server.' + index"
    name: alServerName ?? lbServerName
    labels: { pool: "alBackendName[arcs(1, 2)] ?? lbBackendName[arcs(1, 2)]" }
    values: { connections: alServerSessionCur ?? lbServerSessionCur }
