vendor: Nokia
description: LLDP neighbours of SR OS
enterprises: [6527]
objects:
  TIMETRA-LLDP-MIB:
    tmnxLldpRemChassisIdSubtype: 1.3.6.1.4.1.6527.3.1.2.59.4.1.1.4
    tmnxLldpRemChassisId: 1.3.6.1.4.1.6527.3.1.2.59.4.1.1.5
    tmnxLldpRemPortIdSubtype: 1.3.6.1.4.1.6527.3.1.2.59.4.1.1.6
    tmnxLldpRemPortId: 1.3.6.1.4.1.6527.3.1.2.59.4.1.1.7
    tmnxLldpRemPortDesc: 1.3.6.1.4.1.6527.3.1.2.59.4.1.1.8
    tmnxLldpRemSysName: 1.3.6.1.4.1.6527.3.1.2.59.4.1.1.9
    tmnxLldpRemSysDesc: 1.3.6.1.4.1.6527.3.1.2.59.4.1.1.10
    tmnxLldpRemSysCapEnabled: 1.3.6.1.4.1.6527.3.1.2.59.4.1.1.12
    tmnxLldpRemManAddrIfSubtype: 1.3.6.1.4.1.6527.3.1.2.59.4.2.1.3
let:
  device: lldpChassisOf(tmnxLldpRemChassisIdSubtype, tmnxLldpRemChassisId)
readings:
  # The indexes are those of LLDP-V2-MIB.
  - kind: neighbor
    rows: tmnxLldpRemChassisId
    when: has(device ?? tmnxLldpRemSysName)
    id: "'lldp ' + arcs(2)"
    interface: at(arc(2), portName)
    labels:
      protocol: "'lldp'"
      ifIndex: arc(2)
      neighbor_id: device
      neighbor_name: tmnxLldpRemSysName
      neighbor_port: lldpPortOf(tmnxLldpRemPortIdSubtype, tmnxLldpRemPortId, tmnxLldpRemPortDesc)
      neighbor_address: first(neighborAddressOf(lldpV2ManAddress), has(tmnxLldpRemManAddrIfSubtype), index)
  - kind: neighbor_role
    rows: tmnxLldpRemChassisId
    labels: { neighbor_id: device, role: "lldpRoleOf(tmnxLldpRemSysCapEnabled, tmnxLldpRemSysDesc[index])" }
