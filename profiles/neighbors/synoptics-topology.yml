vendor: SynOptics
description: The topology tables of SynOptics hubs, and of Bay Networks, Nortel, Avaya and Extreme switches
mib_only: true
enterprises: [45, 2272]
objects:
  # From SYNOPTICS-ETHERNET-MIB.
  s3EnetTopNmmMacAddr: 1.3.6.1.4.1.45.1.3.2.6.1.1.1.4
  s3EnetTopBridgeMacAddr: 1.3.6.1.4.1.45.1.3.2.6.2.1.1.3
  s3EnetTopBridgeSlotNum: 1.3.6.1.4.1.45.1.3.2.6.2.1.1.6
  s3EnetTopBridgePortNum: 1.3.6.1.4.1.45.1.3.2.6.2.1.1.7
  # From S5-ETH-MULTISEG-TOPOLOGY-MIB.
  s5EnMsTopIpAddr: 1.3.6.1.4.1.45.1.6.13.1.1
  s5EnMsTopNmmMacAddr: 1.3.6.1.4.1.45.1.6.13.2.1.1.5
  s5EnMsTopBdgMacAddr: 1.3.6.1.4.1.45.1.6.13.3.1.1.5
  # From S5-TOK-TOPOLOGY-MIB.
  s5TrTopRingNmmMacAddr: 1.3.6.1.4.1.45.1.6.10.4.1.3
  s5TrTopIfNum: 1.3.6.1.4.1.45.1.6.10.1.1.2
indexes:
  - { heardSlot: gauge, heardPort: gauge, sender: InetAddressIPv4 }
  - { ringInterface: InetAddressIPv4, ringSender: InetAddressIPv4 }
let:
  # A row with slot and port 0 is the agent itself.
  isOwn: heardSlot == 0 && heardPort == 0
  macOf(x): except(mac(x), '00:00:00:00:00:00')
  # A switch's ports are interfaces, with 32, 64 or 128 numbers for each unit of a stack. A hub's are not.
  inStack(size): >-
    at((heardSlot - 1) * size + heardPort, replace(match(portName, '(?:Slot|Unit):? \d+,? Port:? \d+'), '\D+', '/'))
    == '/' + heardSlot + '/' + heardPort ? (heardSlot - 1) * size + heardPort : ''
  alone: "heardSlot == 1 && match(ifDescr[heardPort], '- Port (\\d+)$') == heardPort ? heardPort : ''"
  port: find(ifName, heardSlot + '/' + heardPort) ?? inStack(64) ?? inStack(32) ?? inStack(128) ?? alone
  # A switch sends 256 times its slot plus its port. A hub sends the end of its MAC address, or its segment's number.
  senderPort: "arc(7) > 256 && arc(7) < 16 * 256 ? floor(arc(7) / 256) + '/' + arc(7) % 256 : ''"
  senderMac: >-
    macOf(s5EnMsTopNmmMacAddr) ?? macOf(s5EnMsTopBdgMacAddr) ?? macOf(s3EnetTopNmmMacAddr)
    ?? macOf(s3EnetTopBridgeMacAddr) ?? macOf(s5TrTopRingNmmMacAddr)
readings:
  - kind: neighbor
    rows: s5EnMsTopNmmMacAddr
    unless: isOwn
    labels: &heard
      protocol: "'sonmp'"
      ifIndex: port
      ifName: at(port, portName) ?? heardSlot + '/' + heardPort
      neighbor_id: macOf(s5EnMsTopNmmMacAddr)
      neighbor_port: senderPort
      neighbor_address: neighborAddressOf(sender)
    partial: true
  - kind: neighbor
    rows: s5EnMsTopBdgMacAddr
    unless: isOwn
    labels: { <<: *heard, neighbor_id: macOf(s5EnMsTopBdgMacAddr) }
    partial: true
  - kind: neighbor
    rows: s3EnetTopNmmMacAddr
    unless: isOwn
    labels:
      protocol: "'sonmp'"
      ifName: heardSlot + '/' + heardPort
      neighbor_id: macOf(s3EnetTopNmmMacAddr)
      neighbor_address: neighborAddressOf(sender)
    partial: true
  - kind: neighbor
    rows: s3EnetTopBridgeMacAddr
    labels:
      protocol: "'sonmp'"
      ifName: s3EnetTopBridgeSlotNum + '/' + s3EnetTopBridgePortNum
      neighbor_id: macOf(s3EnetTopBridgeMacAddr)
      neighbor_address: neighborAddressOf(address(index))
    partial: true
  # The other hubs on the same Token Ring.
  - kind: neighbor
    rows: s5TrTopRingNmmMacAddr
    unless: ringSender == ringInterface
    interface: at(s5TrTopIfNum[ringInterface], portName)
    labels:
      protocol: "'sonmp'"
      ifIndex: s5TrTopIfNum[ringInterface]
      neighbor_id: macOf(s5TrTopRingNmmMacAddr)
      neighbor_address: neighborAddressOf(ringSender)
    partial: true
  - kind: neighbor_role
    rows: s5EnMsTopNmmMacAddr ?? s5EnMsTopBdgMacAddr ?? s3EnetTopNmmMacAddr ?? s3EnetTopBridgeMacAddr ?? s5TrTopRingNmmMacAddr
    labels: { neighbor_id: senderMac, role: "'switch'" }
  # A switch sends from a MAC address for each port, so others know it by its IP address.
  - { kind: own_id, rows: s5EnMsTopIpAddr, labels: { id: address(s5EnMsTopIpAddr), role: "'switch'" } }
  - &own
    kind: own_id
    rows: s5EnMsTopNmmMacAddr ?? s3EnetTopNmmMacAddr
    when: isOwn
    labels: { id: macOf(s5EnMsTopNmmMacAddr) ?? macOf(s3EnetTopNmmMacAddr), role: "'switch'" }
  - { <<: *own, id: "'Address ' + index", labels: { id: sender } }
  - { kind: own_id, rows: s5TrTopIfNum, labels: { id: address(index), role: "'switch'" } }
