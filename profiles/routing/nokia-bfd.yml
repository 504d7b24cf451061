vendor: Nokia
description: BFD sessions of SR OS
mib_only: true
enterprises: [6527]
objects:
  TIMETRA-VRTR-MIB:
    vRtrIfName: 1.3.6.1.4.1.6527.3.1.2.3.4.1.4
    vRtrIfBfdSessionState: 1.3.6.1.4.1.6527.3.1.2.3.34.1.6
    vRtrIfBfdSessExtState: 1.3.6.1.4.1.6527.3.1.2.3.92.1.8
indexes:
  - {
      linkType: gauge,
      port: gauge,
      router: gauge,
      routerPort: gauge,
      local: InetAddress,
      remote: InetAddress,
    }
  - { oldRouter: gauge, oldRouterPort: gauge, oldLocal: InetAddress, oldRemote: InetAddress }
readings:
  - &session
    kind: bfd_session
    value: vRtrIfBfdSessExtState
    ok: [up(3)]
    failed: [down(1), init(2)]
    left_out: [adminDown(0)]
    name: remote
    # Each member of a LAG has a session of its own, of type microBfd(6).
    interface: "(linkType == 6 ? at(port, portName) : '') ?? vRtrIfName[arcs(3, 4)]"
  - <<: *session
    value: vRtrIfBfdSessionState
    name: oldRemote
    interface: vRtrIfName[arcs(1, 2)]
    fallback: true
