description: The kinds of reading of module=switching
kinds:
  spanning_tree:
    module: switching
    title: Spanning tree
    noun: Spanning tree
    metrics:
      value: { name: stp_topology_changes_total, help: How often the spanning tree has changed. }
  spanning_tree_root:
    module: switching
    title: Spanning tree
    noun: Root
    info:
      name: stp_root_info
      help: The root bridge, and the port that leads to it.
      labels: [root, priority, ifName]
  spanning_tree_port:
    module: switching
    title: Spanning tree ports
    noun: Port
    labels: [ifName]
    metrics:
      value:
        { name: stp_port_blocking, help: Whether the spanning tree blocks a port that is up., range: [0, 1] }
  disabled_port:
    module: switching
    title: Disabled ports
    noun: Port
    labels: [ifIndex, ifName, cause]
    metrics:
      value:
        { name: port_error_disabled, help: The switch has disabled a port after an error., range: [0, 1] }
  poe_supply: &supply
    module: switching
    title: PoE supplies
    noun: PoE supply
    labels: [supply]
    name_label: supply
    metrics:
      value: { name: poe_supply_up, help: Whether a supply of power over Ethernet works., states: binary }
  # A supply that is off has a budget too.
  poe_budget:
    <<: *supply
    metrics:
      budget: { name: poe_budget_watts, help: The power that a PoE supply can give., range: [0, 1e5] }
      drawn: { name: poe_used_watts, help: The power that a PoE supply gives., range: [0, 1e5] }
      allocated:
        {
          name: poe_allocated_watts,
          help: The power that a PoE supply has set aside for its ports.,
          range: [0, 1e5],
        }
  poe_port: &port
    module: switching
    title: PoE ports
    noun: Port
    labels: [port]
    name_label: port
    metrics:
      value:
        name: poe_port_delivering
        help: 1 if a port powers a device, and 0 if a fault keeps it from that. An idle port has no series.
        states: binary
  poe_port_power:
    <<: *port
    metrics:
      value: { name: poe_port_watts, help: The power that a port gives., range: [0, 100] }
