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
  # OSPF-MIB names no interface. It has an address in the same /31, /30 or /29, or else our only wider subnet in that /24.
  ospfPortWith(own, mask): "address(ipAdEntNetMask[own]) == mask ? ipAdEntIfIndex[own] : ''"
  ospfPortIn29(network, host, n): ospfPortWith(network + '.' + ((host & 248) + n), '255.255.255.248')
  ospfIsWide: "!matches(address(ipAdEntNetMask), '\\.(248|25[245])$')"
  ospfPort(network, host): >-
    ospfPortWith(network + '.' + (host + 1 - 2 * (host % 2)), '255.255.255.254') ??
    ospfPortWith(network + '.' + (host + 3 - 2 * (host % 4)), '255.255.255.252') ??
    ospfPortIn29(network, host, 1) ?? ospfPortIn29(network, host, 2) ?? ospfPortIn29(network, host, 3) ??
    ospfPortIn29(network, host, 4) ?? ospfPortIn29(network, host, 5) ?? ospfPortIn29(network, host, 6) ??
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
