description: IS-IS adjacencies
objects:
  ISIS-MIB:
    isisRouterHostName: 1.3.6.1.2.1.138.1.1.6.1.3
    isisCircIfIndex: 1.3.6.1.2.1.138.1.3.2.1.2
    isisISAdjState: 1.3.6.1.2.1.138.1.6.1.1.2
    isisISAdjNeighSysID: 1.3.6.1.2.1.138.1.6.1.1.6
    isisISAdjIPAddrAddress: 1.3.6.1.2.1.138.1.6.3.1.3
cached: [isisRouterHostName, isisISAdjIPAddrAddress]
let:
  isisSystemId(id): replace(mac(id), '(..):(..):(..):(..):(..):(..)', '$1$2.$3$4.$5$6')
  isisArcs(id): >-
    byte(id, 0) + '.' + byte(id, 1) + '.' + byte(id, 2) + '.' + byte(id, 3) + '.' + byte(id, 4) + '.' + byte(id, 5)
  isisHostName(names, id): names[isisArcs(id) + '.2'] ?? names[isisArcs(id) + '.1']
readings:
  # On a shared segment, each level has an adjacency of its own.
  - kind: isis_adjacency
    value: isisISAdjState
    ok: [up(3)]
    failed: [down(1), initializing(2), failed(4)]
    id: arc(1) + ' ' + hex(isisISAdjNeighSysID)
    name: isisSystemId(isisISAdjNeighSysID)
    interface: at(isisCircIfIndex[arc(1)], portName)
    labels:
      address: first(address(isisISAdjIPAddrAddress), true, index)
      hostname: isisHostName(isisRouterHostName, isisISAdjNeighSysID)
