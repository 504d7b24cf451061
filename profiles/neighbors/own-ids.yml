description: The IDs and addresses by which other devices know this one
# A device that takes part in none of these protocols is known by its name and the address that it is scraped at.
when: >-
  has(hex(lldpLocChassisId[0]) ?? hex(lldpV2LocChassisId[0]) ?? lldpLocSysName[0] ?? hex(cdpGlobalDeviceId[0])
  ?? ownOspfId ?? ownOspfv3Id ?? ownIsisId ?? except(bgpLocalAs[0], 0))
objects:
  LLDP-MIB:
    lldpLocChassisIdSubtype: 1.0.8802.1.1.2.1.3.1
    lldpLocChassisId: 1.0.8802.1.1.2.1.3.2
    lldpLocSysName: 1.0.8802.1.1.2.1.3.3
    lldpLocSysCapEnabled: 1.0.8802.1.1.2.1.3.6
  LLDP-V2-MIB:
    lldpV2LocChassisIdSubtype: 1.3.111.2.802.1.1.13.1.3.1
    lldpV2LocChassisId: 1.3.111.2.802.1.1.13.1.3.2
    lldpV2LocSysCapEnabled: 1.3.111.2.802.1.1.13.1.3.6
  CISCO-CDP-MIB:
    cdpGlobalDeviceId: 1.3.6.1.4.1.9.9.23.1.3.4
  BRIDGE-MIB:
    dot1dBaseBridgeAddress: 1.3.6.1.2.1.17.1.1
  OSPF-MIB:
    ospfRouterId: 1.3.6.1.2.1.14.1.1
  OSPFV3-MIB:
    ospfv3RouterId: 1.3.6.1.2.1.191.1.1.1
  ISIS-MIB:
    isisSysID: 1.3.6.1.2.1.138.1.1.1.3
  BGP4-MIB:
    bgpLocalAs: 1.3.6.1.2.1.15.2
  IP-MIB:
    ipAdEntIfIndex: 1.3.6.1.2.1.4.20.1.2
    ipAdEntNetMask: 1.3.6.1.2.1.4.20.1.3
    ipAddressIfIndex: 1.3.6.1.2.1.4.34.1.3
    ipAddressPrefix: 1.3.6.1.2.1.4.34.1.5
indexes:
  - { ownIpv4Address: InetAddressIPv4 }
  - { ownIpAddress: InetAddress }
let:
  ownOspfId: except(address(ospfRouterId[0]), '0.0.0.0')
  ownDotted(n): "'' + (n >> 24) + '.' + (n >> 16 & 255) + '.' + (n >> 8 & 255) + '.' + (n & 255)"
  ownOspfv3Id: ownDotted(except(ospfv3RouterId[0], 0))
  ownIsisId: except(mac(isisSysID[0]), '00:00:00:00:00:00')
  ownBridge: except(mac(dot1dBaseBridgeAddress[0]), '00:00:00:00:00:00')
  ownMaskBits(n): pick(arc(n), 0, 0, 128, 1, 192, 2, 224, 3, 240, 4, 248, 5, 252, 6, 254, 7, 255, 8)
readings:
  - kind: own_id
    rows: lldpLocChassisId
    labels: { protocol: "'lldp'", id: "lldpChassisOf(lldpLocChassisIdSubtype ?? 4, lldpLocChassisId)" }
  - kind: own_id
    rows: lldpV2LocChassisId
    labels: { protocol: "'lldp'", id: "lldpChassisOf(lldpV2LocChassisIdSubtype ?? 4, lldpV2LocChassisId)" }
  - {
      kind: own_id,
      rows: cdpGlobalDeviceId,
      labels: { protocol: "'cdp'", id: neighborIdOf(cdpGlobalDeviceId) },
    }
  - { kind: own_id, rows: ospfRouterId, labels: { protocol: "'ospf'", id: ownOspfId } }
  - { kind: own_id, rows: ospfv3RouterId, labels: { protocol: "'ospf'", id: ownOspfv3Id } }
  - { kind: own_id, rows: isisSysID, labels: { protocol: "'isis'", id: ownIsisId } }
  - kind: own_id
    rows: dot1dBaseBridgeAddress ?? lldpLocSysCapEnabled ?? lldpV2LocSysCapEnabled
    labels:
      id: ownBridge
      role: >-
        lldpRoleOf(lldpLocSysCapEnabled, sysDescr[0]) ?? lldpRoleOf(lldpV2LocSysCapEnabled, sysDescr[0])
        ?? (has(ownBridge) ? 'switch' : '')
  - kind: own_address
    rows: ipAdEntIfIndex
    interface: at(ipAdEntIfIndex, portName)
    labels:
      address: ownIpv4Address
      prefix_length: at(address(ipAdEntNetMask), ownMaskBits(1) + ownMaskBits(2) + ownMaskBits(3) + ownMaskBits(4))
      ifIndex: ipAdEntIfIndex
  - kind: own_address
    rows: ipAddressIfIndex
    when: arc(1) == 2 && !matches(ownIpAddress, '^fe80:') || arc(1) == 1 && count(ipAdEntIfIndex) == 0
    interface: at(ipAddressIfIndex, portName)
    labels:
      address: ownIpAddress
      prefix_length: except(match(ipAddressPrefix, '\.(\d+)$'), 0)
      ifIndex: ipAddressIfIndex
