vendor: BDCOM
description: LLDP neighbours of BDCOM switches, which PBN and FS sell too
enterprises: [3320, 11606, 52642]
roots: [1.3.6.1.4.1.3320, 1.3.6.1.4.1.11606.10, 1.3.6.1.4.1.52642]
# A copy of LLDP-MIB with the same names, so the standard profile's expressions read it.
objects:
  NMS-LLDP-MIB:
    lldpLocChassisId: 1.3.6.1.4.1.3320.127.1.3.2
    lldpRemLocalPortNum: 1.3.6.1.4.1.3320.127.1.4.1.1.2
    lldpRemChassisIdSubtype: 1.3.6.1.4.1.3320.127.1.4.1.1.4
    lldpRemChassisId: 1.3.6.1.4.1.3320.127.1.4.1.1.5
    lldpRemPortIdSubtype: 1.3.6.1.4.1.3320.127.1.4.1.1.6
    lldpRemPortId: 1.3.6.1.4.1.3320.127.1.4.1.1.7
    lldpRemPortDesc: 1.3.6.1.4.1.3320.127.1.4.1.1.8
    lldpRemSysName: 1.3.6.1.4.1.3320.127.1.4.1.1.9
    lldpRemSysDesc: 1.3.6.1.4.1.3320.127.1.4.1.1.10
    lldpRemSysCapEnabled: 1.3.6.1.4.1.3320.127.1.4.1.1.12
    lldpRemManAddr: 1.3.6.1.4.1.3320.127.1.4.2.1.2
readings:
  - kind: neighbor
    rows: lldpRemChassisId
    when: has(lldpChassis ?? lldpRemSysName)
    interface: at(lldpRemLocalPortNum, portName)
    labels:
      protocol: "'lldp'"
      ifIndex: lldpIfThere(lldpRemLocalPortNum)
      neighbor_id: lldpChassis
      neighbor_name: lldpRemSysName
      neighbor_port: lldpRemotePort
      neighbor_address: neighborAddressOf(address(lldpRemManAddr))
  - { kind: neighbor_role, rows: lldpRemChassisId, labels: { neighbor_id: lldpChassis, role: lldpRole } }
  - {
      kind: own_id,
      rows: lldpLocChassisId,
      labels: { protocol: "'lldp'", id: "lldpChassisOf(4, lldpLocChassisId)" },
    }
