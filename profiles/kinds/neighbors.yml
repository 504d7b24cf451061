description: The kinds of reading of module=neighbors. The internal ones serve to join neighbours into links
kinds:
  neighbor:
    module: neighbors
    title: Neighbours
    noun: Neighbour
    labels: [ifIndex, ifName, protocol, neighbor_name, neighbor_port, neighbor_id, neighbor_address]
    info: { name: network_neighbor_info, help: A device that a port hears. }
  neighbor_role:
    module: neighbors
    noun: Neighbour
    labels: [neighbor_id, role]
    info:
      name: network_neighbor_role_info
      help: Whether a neighbour is a switch, router, access_point, phone or host.
    internal: true
  own_id:
    module: neighbors
    noun: ID
    labels: [protocol, id, role]
    info: { name: network_own_id_info, help: What the device calls itself in a protocol. }
    internal: true
    cached: true
  own_address:
    module: neighbors
    noun: Address
    labels: [address, prefix_length, ifIndex, ifName]
    info: { name: network_own_address_info, help: An IP address of the device. }
    internal: true
    cached: true
