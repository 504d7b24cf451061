vendor: Alcatel-Lucent
description: Neighbours by AMAP, on OmniSwitches with AOS 6
mib_only: true
enterprises: [6486]
objects:
  ALCATEL-IND1-INTERSWITCH-PROTOCOL-MIB:
    aipAMAPRemHostname: 1.3.6.1.4.1.6486.800.1.2.1.9.1.1.2.6.1.5
    aipAMAPLocalIfindex: 1.3.6.1.4.1.6486.800.1.2.1.9.1.1.2.6.1.6
    aipAMAPRemSlot: 1.3.6.1.4.1.6486.800.1.2.1.9.1.1.2.6.1.9
    aipAMAPRemPort: 1.3.6.1.4.1.6486.800.1.2.1.9.1.1.2.6.1.10
    aipAMAPIpAddr: 1.3.6.1.4.1.6486.800.1.2.1.9.1.1.2.7.1.2
indexes:
  - { connection: gauge, switchMac: PhysAddress48 }
readings:
  - kind: neighbor
    rows: aipAMAPLocalIfindex
    interface: at(aipAMAPLocalIfindex, portName)
    labels:
      protocol: "'amap'"
      ifIndex: aipAMAPLocalIfindex
      neighbor_id: switchMac
      neighbor_name: aipAMAPRemHostname
      neighbor_port: aipAMAPRemSlot + '/' + aipAMAPRemPort
      neighbor_address: first(neighborAddressOf(address(aipAMAPIpAddr)), true, arcs(2, 7))
    partial: true
  - { kind: neighbor_role, rows: aipAMAPLocalIfindex, labels: { neighbor_id: switchMac, role: "'switch'" } }
