description: The kinds of reading of module=switching
kinds:
  spanning_tree:
    module: switching
    noun: Spanning tree
    metrics:
      value: { name: stp_topology_changes_total, help: How often the spanning tree has changed. }
  spanning_tree_root:
    module: switching
    noun: Root
    info:
      {
        name: stp_root_info,
        help: "The root bridge, and the port that leads to it.",
        labels: [root, priority, ifName],
      }
  spanning_tree_port:
    module: switching
    noun: Port
    labels: [ifName]
    metrics:
      value:
        { name: stp_port_blocking, help: Whether the spanning tree blocks a port that is up., range: [0, 1] }
  disabled_port:
    module: switching
    noun: Port
    labels: [ifName, cause]
    metrics:
      value:
        { name: port_error_disabled, help: The switch has disabled a port after an error., range: [0, 1] }
  poe_supply:
    module: switching
    noun: PoE supply
    labels: [supply]
    name_label: supply
    metrics:
      value: { name: poe_supply_up, help: Whether a supply of power over Ethernet works., states: binary }
      budget: { name: poe_budget_watts, help: The power that a PoE supply can give., range: [0, 1e5] }
      used_power: { name: poe_used_watts, help: The power that a PoE supply gives., range: [0, 1e5] }
  poe_port:
    module: switching
    noun: Port
    labels: [port]
    name_label: port
    metrics:
      value: { name: poe_port_delivering, help: Whether a port powers a device., states: binary }
      power: { name: poe_port_watts, help: The power that a port gives., range: [0, 100] }
