description: The spanning tree of BRIDGE-MIB. Where each VLAN has a tree, this is that of the first
objects:
  BRIDGE-MIB:
    dot1dBasePortIfIndex: 1.3.6.1.2.1.17.1.4.1.2
    dot1dStpTopChanges: 1.3.6.1.2.1.17.2.4
    dot1dStpDesignatedRoot: 1.3.6.1.2.1.17.2.5
    dot1dStpRootPort: 1.3.6.1.2.1.17.2.7
    dot1dStpPortState: 1.3.6.1.2.1.17.2.15.1.3
  IF-MIB:
    ifOperStatus: 1.3.6.1.2.1.2.2.1.8
cached: [dot1dBasePortIfIndex]
let:
  stpPortName(port): at(dot1dBasePortIfIndex[port], portName)
  # A switch with no spanning tree gives zeros, and a few give text in place of the eight bytes.
  stpRoot: "has(byte(dot1dStpDesignatedRoot, 8)) ? '' : except(mac(bytes(dot1dStpDesignatedRoot, 2, 8)), '00:00:00:00:00:00')"
readings:
  - { kind: spanning_tree, value: dot1dStpTopChanges, when: dot1dStpTopChanges > 0 || has(stpRoot) }
  - kind: spanning_tree_root
    rows: dot1dStpDesignatedRoot
    when: has(stpRoot)
    labels:
      root: stpRoot
      priority: byte(dot1dStpDesignatedRoot, 0) * 256 + byte(dot1dStpDesignatedRoot, 1)
      ifName: stpPortName(except(dot1dStpRootPort, 0))
  # Many switches call a port that is down blocking, and some call it forwarding.
  - kind: spanning_tree_port
    value: dot1dStpPortState == 2
    when: oneOf(dot1dStpPortState, 2, 3, 4, 5) && ifOperStatus[dot1dBasePortIfIndex[index]] == 1
    interface: stpPortName(index)
