vendor: MikroTik
description: RouterOS's one list of the neighbours that it hears by MNDP, CDP and LLDP
enterprises: [14988]
when: has(lldpLocSysName[0] ?? first(mtxrNeighborInterfaceID))
objects:
  MIKROTIK-MIB:
    mtxrNeighborIpAddress: 1.3.6.1.4.1.14988.1.1.11.1.1.2
    mtxrNeighborMacAddress: 1.3.6.1.4.1.14988.1.1.11.1.1.3
    mtxrNeighborIdentity: 1.3.6.1.4.1.14988.1.1.11.1.1.6
    mtxrNeighborInterfaceID: 1.3.6.1.4.1.14988.1.1.11.1.1.8
let:
  device: lldpChassisOf(4, mtxrNeighborMacAddress)
readings:
  # LLDP-MIB shows the same list, by the same last number, and with a port's MAC address as the chassis ID.
  # Where it has the local port too, the standard profile reads it.
  - kind: neighbor
    rows: lldpRemChassisId
    when: has(lldpChassis ?? lldpRemSysName) && !has(except(lldpPortNumber, 0))
    interface: at(at(arc(-1), mtxrNeighborInterfaceID), portName)
    labels:
      protocol: "'mndp'"
      ifIndex: at(arc(-1), except(mtxrNeighborInterfaceID, 0))
      neighbor_id: lldpChassis
      neighbor_name: lldpRemSysName
      neighbor_port: lldpRemotePort
      neighbor_address: at(arc(-1), neighborAddressOf(address(mtxrNeighborIpAddress)))
  - kind: neighbor
    rows: mtxrNeighborMacAddress
    when: has(device ?? mtxrNeighborIdentity) && count(lldpRemChassisIdSubtype) == 0
    interface: at(mtxrNeighborInterfaceID, portName)
    labels:
      protocol: "'mndp'"
      ifIndex: except(mtxrNeighborInterfaceID, 0)
      neighbor_id: device
      neighbor_name: mtxrNeighborIdentity
      neighbor_address: neighborAddressOf(address(mtxrNeighborIpAddress))
    fallback: true
  # It goes by the MAC address of each port.
  - { kind: own_id, rows: ifPhysAddress, labels: { protocol: "'mndp'", id: mac(ifPhysAddress) } }
