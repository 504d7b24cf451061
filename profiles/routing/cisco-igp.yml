vendor: Cisco
description: IS-IS adjacencies and BFD sessions
enterprises: [9]
objects:
  CISCO-IETF-ISIS-MIB:
    ciiRouterHostName: 1.3.6.1.4.1.9.10.118.1.1.7.1.3
    ciiCircIfIndex: 1.3.6.1.4.1.9.10.118.1.3.2.1.2
    ciiISAdjState: 1.3.6.1.4.1.9.10.118.1.6.1.1.2
    ciiISAdjNeighSysID: 1.3.6.1.4.1.9.10.118.1.6.1.1.6
    ciiISAdjIPAddrAddress: 1.3.6.1.4.1.9.10.118.1.6.3.1.3
  # From CISCO-IETF-BFD-MIB.
  ciscoBfdSessState: 1.3.6.1.4.1.9.10.137.1.2.1.6
  ciscoBfdSessDiag: 1.3.6.1.4.1.9.10.137.1.2.1.8
  ciscoBfdSessAddr: 1.3.6.1.4.1.9.10.137.1.2.1.14
  ciscoBfdSessInterface: 1.3.6.1.4.1.9.10.137.1.2.1.25
cached: [ciiRouterHostName, ciiISAdjIPAddrAddress]
readings:
  - kind: isis_adjacency
    value: ciiISAdjState
    ok: [up(3)]
    failed: [down(1), initializing(2), failed(4)]
    id: arc(1) + ' ' + hex(ciiISAdjNeighSysID)
    name: isisSystemId(ciiISAdjNeighSysID)
    interface: at(ciiCircIfIndex[arc(1)], portName)
    labels:
      address: first(address(ciiISAdjIPAddrAddress), true, index)
      hostname: isisHostName(ciiRouterHostName, ciiISAdjNeighSysID)
  # A session has a row for each protocol that uses it.
  - kind: bfd_session
    value: ciscoBfdSessState
    ok: [up(4)]
    failed: [down(2), init(3), failing(5)]
    left_out: [adminDown(1)]
    id: address(ciscoBfdSessAddr) + ' ' + (ciscoBfdSessInterface ?? '')
    name: address(ciscoBfdSessAddr)
    interface: at(ciscoBfdSessInterface, portName)
    labels: { last_error: bfdReason(ciscoBfdSessDiag) }
