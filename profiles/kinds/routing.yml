description: The kinds of reading of module=routing
kinds:
  bgp_peer:
    module: routing
    title: BGP peers
    noun: BGP peer
    labels: [peer, vrf]
    name_label: peer
    metrics:
      value: { name: bgp_peer_up, help: Whether the session with a BGP peer is established., states: binary }
      enabled: { name: bgp_peer_enabled, help: Whether a BGP peer is meant to be up., range: [0, 1] }
      established_seconds:
        name: bgp_peer_established_seconds
        help: How long the session has been established. Absent while it is down.
        range: [0, 2e9]
      transitions: { name: bgp_peer_transitions_total, help: How often the session has been established. }
    info:
      name: bgp_peer_info
      help: What a BGP peer is, its state, and why its session last ended.
      labels: [peer_as, description, state, last_error]
  bgp_prefixes:
    module: routing
    title: BGP prefixes
    noun: BGP peer
    labels: [peer, vrf, family]
    name_label: peer
    metrics:
      received: &prefixes
        name: bgp_peer_prefixes
        help: The prefixes of one address family from a BGP peer, after the import policy where the MIB tells, or to it.
        fixed_labels: { direction: received }
        range: [0, 2e9]
      advertised: { <<: *prefixes, fixed_labels: { direction: advertised } }
  ospf_neighbor:
    module: routing
    title: OSPF neighbours
    noun: OSPF neighbour
    labels: [neighbor, address, ifName]
    name_label: neighbor
    metrics:
      value:
        {
          name: ospf_neighbor_up,
          help: Whether an OSPF neighbour is fully adjacent or in twoWay.,
          states: binary,
        }
    info: { name: ospf_neighbor_info, help: The state of an OSPF neighbour., labels: [state] }
  isis_adjacency:
    module: routing
    title: IS-IS neighbours
    noun: IS-IS neighbour
    labels: [neighbor, ifName]
    name_label: neighbor
    metrics:
      value: { name: isis_adjacency_up, help: Whether an IS-IS adjacency is up., states: binary }
    info:
      {
        name: isis_adjacency_info,
        help: "The state, address and name of an IS-IS neighbour.",
        labels: [state, address, hostname],
      }
  bfd_session:
    module: routing
    title: BFD sessions
    noun: BFD session
    labels: [neighbor, ifName]
    name_label: neighbor
    metrics:
      value: { name: bfd_session_up, help: Whether a BFD session is up., states: binary }
    info:
      {
        name: bfd_session_info,
        help: "The state of a BFD session, and why it last went down.",
        labels: [state, last_error],
      }
