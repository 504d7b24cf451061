description: OSPF neighbours, of versions 2 and 3
objects:
  OSPF-MIB:
    ospfNbrRtrId: 1.3.6.1.2.1.14.10.1.3
    ospfNbrState: 1.3.6.1.2.1.14.10.1.6
  OSPFV3-MIB:
    ospfv3NbrAddress: 1.3.6.1.2.1.191.1.9.1.5
    ospfv3NbrState: 1.3.6.1.2.1.191.1.9.1.8
  IP-MIB:
    ipAdEntIfIndex: 1.3.6.1.2.1.4.20.1.2
    ipAdEntNetMask: 1.3.6.1.2.1.4.20.1.3
let:
  ospfRouterId(id): (id >> 24) + '.' + (id >> 16 & 255) + '.' + (id >> 8 & 255) + '.' + (id & 255)
  # OSPF-MIB names no interface. It is ours in the same /31, /30 or /29, or else our only wider subnet in that /24.
  ospfPortWith(own, mask): "address(ipAdEntNetMask[own]) == mask ? ipAdEntIfIndex[own] : ''"
  ospfIn29(network, host, n): network + '.' + ((host & 248) + n)
  ospfHas29(network, host, n): (address(ipAdEntNetMask[ospfIn29(network, host, n)]) == '255.255.255.248') ?? false
  # pick() asks for all six at once, where ?? would take a request for each.
  ospfOwn29(network, host): >-
    pick(true, ospfHas29(network, host, 1), 1, ospfHas29(network, host, 2), 2, ospfHas29(network, host, 3), 3,
    ospfHas29(network, host, 4), 4, ospfHas29(network, host, 5), 5, ospfHas29(network, host, 6), 6)
  ospfIsWide: "!matches(address(ipAdEntNetMask), '\\.(248|25[245])$')"
  # Counting the addresses first keeps their table between scrapes.
  ospfPort(network, host): >-
    count(ipAdEntIfIndex) + count(ipAdEntNetMask) == 0 ? '' :
    ospfPortWith(network + '.' + (host + 1 - 2 * (host % 2)), '255.255.255.254') ??
    ospfPortWith(network + '.' + (host + 3 - 2 * (host % 4)), '255.255.255.252') ??
    ipAdEntIfIndex[ospfIn29(network, host, ospfOwn29(network, host))] ??
    (count(ipAdEntIfIndex, ospfIsWide, network) == 1 ? first(ipAdEntIfIndex, ospfIsWide, network) : '')
readings:
  # Routers that are neither designated nor backup stay in twoWay with each other (RFC 2328 section 10.4).
  - &neighbor
    kind: ospf_neighbor
    value: ospfNbrState
    ok: [twoWay(4), full(8)]
    failed: [down(1), attempt(2), init(3), exchangeStart(5), exchange(6), loading(7)]
    # A neighbour that is configured and has not answered has no router ID.
    name: except(address(ospfNbrRtrId), '0.0.0.0') ?? arcs(1, 4)
    interface: at(except(arc(5), 0) ?? ospfPort(arcs(1, 3), arc(4)), portName)
    labels: { address: "arcs(1, 4)" }
  - <<: *neighbor
    value: ospfv3NbrState
    name: ospfRouterId(arc(3))
    interface: at(arc(1), portName)
    labels: { address: address(ospfv3NbrAddress) }
