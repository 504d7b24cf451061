vendor: TP-Link
description: LLDP neighbours of JetStream switches
enterprises: [11863]
objects:
  TPLINK-LLDPINFO-MIB:
    lldpNeighborPortId: 1.3.6.1.4.1.11863.6.35.1.2.2.1.1
    lldpNeighborChassisId: 1.3.6.1.4.1.11863.6.35.1.2.2.1.4
    lldpNeighborPortIdDescr: 1.3.6.1.4.1.11863.6.35.1.2.2.1.6
    lldpNeighborDeviceName: 1.3.6.1.4.1.11863.6.35.1.2.2.1.9
    lldpNeighborCapEnabled: 1.3.6.1.4.1.11863.6.35.1.2.2.1.12
    lldpNeighborManageIpAddr: 1.3.6.1.4.1.11863.6.35.1.2.2.1.13
let:
  device: lldpChassisOf(4, lldpNeighborChassisId)
readings:
  - kind: neighbor
    rows: lldpNeighborChassisId
    when: has(device ?? lldpNeighborDeviceName)
    interface: at(arc(1), portName) ?? lldpNeighborPortId
    labels:
      protocol: "'lldp'"
      ifIndex: arc(1)
      neighbor_id: device
      neighbor_name: lldpNeighborDeviceName
      neighbor_port: lldpNeighborPortIdDescr
      # Some write an IPv4 address after two colons.
      neighbor_address: >-
        neighborAddressOf(address(match(lldpNeighborManageIpAddr, '^::(\d+\..*)') ?? lldpNeighborManageIpAddr))
  - kind: neighbor_role
    rows: lldpNeighborChassisId
    labels: { neighbor_id: device, role: neighborRoleIn(lldpNeighborCapEnabled) }
