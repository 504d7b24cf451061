vendor: Extreme Networks
description: Neighbours by EDP
mib_only: true
enterprises: [1916]
objects:
  EXTREME-EDP-MIB:
    extremeEdpNeighborName: 1.3.6.1.4.1.1916.1.13.2.1.3
    extremeEdpNeighborSlot: 1.3.6.1.4.1.1916.1.13.2.1.5
    extremeEdpNeighborPort: 1.3.6.1.4.1.1916.1.13.2.1.6
indexes:
  - { switchMac: PhysAddress48 }
let:
  # The ID has eight octets, of which the last six are the switch's MAC address.
  device: at(arcs(-6), switchMac)
readings:
  - kind: neighbor
    rows: extremeEdpNeighborName
    interface: at(arc(1), portName)
    labels:
      protocol: "'edp'"
      ifIndex: arc(1)
      neighbor_id: device
      neighbor_name: extremeEdpNeighborName
      neighbor_port: extremeEdpNeighborSlot + ':' + extremeEdpNeighborPort
    partial: true
  - { kind: neighbor_role, rows: extremeEdpNeighborName, labels: { neighbor_id: device, role: "'switch'" } }
