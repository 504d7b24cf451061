description: The kinds of reading of module=neighbors
kinds:
  neighbor:
    module: neighbors
    noun: Neighbour
    labels: [ifIndex, ifName, protocol, neighbor_name, neighbor_port, neighbor_id, neighbor_address]
    info: { name: network_neighbor_info, help: A device that a port hears. }
