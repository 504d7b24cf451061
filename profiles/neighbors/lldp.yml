description: Neighbours of LLDP-MIB and LLDP-V2-MIB
objects:
  LLDP-MIB:
    lldpLocPortIdSubtype: 1.0.8802.1.1.2.1.3.7.1.2
    lldpLocPortId: 1.0.8802.1.1.2.1.3.7.1.3
    lldpLocPortDesc: 1.0.8802.1.1.2.1.3.7.1.4
    lldpRemChassisIdSubtype: 1.0.8802.1.1.2.1.4.1.1.4
    lldpRemChassisId: 1.0.8802.1.1.2.1.4.1.1.5
    lldpRemPortIdSubtype: 1.0.8802.1.1.2.1.4.1.1.6
    lldpRemPortId: 1.0.8802.1.1.2.1.4.1.1.7
    lldpRemPortDesc: 1.0.8802.1.1.2.1.4.1.1.8
    lldpRemSysName: 1.0.8802.1.1.2.1.4.1.1.9
    lldpRemSysDesc: 1.0.8802.1.1.2.1.4.1.1.10
    lldpRemSysCapEnabled: 1.0.8802.1.1.2.1.4.1.1.12
    lldpRemManAddrIfSubtype: 1.0.8802.1.1.2.1.4.2.1.3
  LLDP-V2-MIB:
    lldpV2RemChassisIdSubtype: 1.3.111.2.802.1.1.13.1.4.1.1.5
    lldpV2RemChassisId: 1.3.111.2.802.1.1.13.1.4.1.1.6
    lldpV2RemPortIdSubtype: 1.3.111.2.802.1.1.13.1.4.1.1.7
    lldpV2RemPortId: 1.3.111.2.802.1.1.13.1.4.1.1.8
    lldpV2RemPortDesc: 1.3.111.2.802.1.1.13.1.4.1.1.9
    lldpV2RemSysName: 1.3.111.2.802.1.1.13.1.4.1.1.10
    lldpV2RemSysDesc: 1.3.111.2.802.1.1.13.1.4.1.1.11
    lldpV2RemSysCapEnabled: 1.3.111.2.802.1.1.13.1.4.1.1.13
    lldpV2RemManAddrIfSubtype: 1.3.111.2.802.1.1.13.1.4.2.1.3
  BRIDGE-MIB:
    dot1dBasePortIfIndex: 1.3.6.1.2.1.17.1.4.1.2
  IF-MIB:
    ifPhysAddress: 1.3.6.1.2.1.2.2.1.6
indexes:
  - { lldpTimeMark: gauge, lldpLocalPort: gauge, lldpRemote: gauge, lldpManAddress: InetAddress }
  - {
      lldpV2TimeMark: gauge,
      lldpV2IfIndex: gauge,
      lldpV2Destination: gauge,
      lldpV2Remote: gauge,
      lldpV2ManAddress: InetAddress,
    }
let:
  neighborIdOf(x): "printable(x) ?? except(mac(x), '00:00:00:00:00:00') ?? match(hex(x), '^.*[^0].*$')"
  # An address at which nobody could reach the neighbour is left out.
  neighborAddressOf(x): "matches(x, '^(0\\.0\\.0\\.0$|127\\.0\\.0\\.1$|169\\.254\\.|::1?$|fe80:)') ? '' : x"
  # From capabilities in words.
  neighborRoleIn(x): >-
    matches(x, '(?i)phone') ? 'phone' : matches(x, '(?i)wlan|access point') ? 'access_point'
    : matches(x, '(?i)switch') ? 'switch' : matches(x, '(?i)trans.bridge') ? 'access_point'
    : matches(x, '(?i)router') ? 'router' : matches(x, '(?i)bridge|repeater') ? 'switch'
    : matches(x, '(?i)host|station') ? 'host' : ''
  lldpChassisOf(subtype, x): >-
    (subtype == 4 ? except(mac(x), '00:00:00:00:00:00') : subtype == 5 ? address(x) ?? address(bytes(x, 1)) : '')
    ?? (matches(hex(x), '^(30303A){5}3030$') ? '' : neighborIdOf(x))
  # A port that goes by its MAC address has its name in its description.
  lldpPortOf(subtype, x, description): >-
    (subtype == 3 ? printable(description) ?? mac(x) : subtype == 4 ? address(bytes(x, 1)) : '') ?? neighborIdOf(x)
  # Phones and access points are bridges too, and some of the latter claim to be nothing else.
  lldpRoleOf(bits, description): >-
    bit(bits, 5) ? 'phone' : bit(bits, 3) ? 'access_point' : bit(bits, 4) ? 'router'
    : !(bit(bits, 1) || bit(bits, 2) || bit(bits, 8) || bit(bits, 9)) ? (byte(bits, 0) > 0 ? 'host' : '')
    : matches(description, '(?i)access point|\bAP Software|Software \(AP\dG|-K9W[78]-|Meraki MR') ? 'access_point' : 'switch'

  lldpChassis: lldpChassisOf(lldpRemChassisIdSubtype, lldpRemChassisId)
  lldpRemotePort: lldpPortOf(lldpRemPortIdSubtype, lldpRemPortId, lldpRemPortDesc)
  lldpRole: lldpRoleOf(lldpRemSysCapEnabled, lldpRemSysDesc[index])
  lldpV2Chassis: lldpChassisOf(lldpV2RemChassisIdSubtype, lldpV2RemChassisId)

  # Some agents leave the time mark out of the index.
  lldpPortNumber: "has(arc(2)) ? arc(-2) : ''"
  # The rest are worked out at a port's number. That should be its number as a bridge port, or else its ifIndex, and
  # often is neither. So a name counts first. One that is an alias or a mere number may be another port's too.
  lldpOwnName: "(lldpLocPortIdSubtype[index] == 1 ?? false) ? '' : match(printable(lldpLocPortId[index]), '^.*\\D.*$')"
  lldpIfNamed(i, name): "ifName[i] == name || ifDescr[i] == name ? i : ''"
  lldpFindName(name): find(ifName, name) ?? find(ifDescr, name)
  lldpIfThere(i): "has(ifName[i] ?? ifDescr[i]) ? i : ''"
  # An agent with no ifName may give Gi1/1 here, and GigabitEthernet 1/1 as its ifDescr.
  lldpShort(name): replace(name, '^([A-Za-z]{2})[A-Za-z-]* ?(\d+(/\d+)+)$', '$1$2')
  lldpByName: >-
    lldpIfNamed(index, lldpLocPortId[index]) ?? lldpFindName(lldpOwnName)
    ?? (lldpShort(ifDescr[index]) == lldpOwnName ? index : '')
  # Junos numbers them by ifIndex, and its bridge ports have numbers in the same range.
  lldpByNumber: >-
    lldpIfNamed(dot1dBasePortIfIndex[index], lldpLocPortDesc[index]) ?? lldpIfNamed(index, lldpLocPortDesc[index])
    ?? lldpIfThere(matches(sysObjectID[0], '^1\.3\.6\.1\.4\.1\.2636\.') ? index : dot1dBasePortIfIndex[index])
  # With no bridge port, the number is taken for an ifIndex if the port's ID does not speak against that.
  lldpAsIfIndex: >-
    lldpIfThere((mac(lldpLocPortId[index]) == mac(ifPhysAddress[index]) ?? lldpLocPortId[index] == arc(1) ?? true) ? index : '')
  lldpIfIndex: lldpByName ?? lldpByNumber ?? lldpFindName(lldpLocPortDesc[index]) ?? lldpAsIfIndex
  lldpPortLabel: >-
    lldpPortOf(lldpLocPortIdSubtype[index], lldpLocPortId[index], lldpLocPortDesc[index]) ?? 'Port ' + index
readings:
  # The ids leave out the time mark.
  - kind: neighbor
    rows: lldpRemChassisId ?? lldpRemSysName
    when: has(lldpChassis ?? lldpRemSysName)
    id: "'lldp ' + arcs(-2) + (lldpChassis ?? '')"
    labels:
      protocol: "'lldp'"
      ifIndex: at(lldpPortNumber, lldpIfIndex)
      ifName: at(lldpPortNumber, at(lldpIfIndex, portName) ?? lldpPortLabel)
      neighbor_id: lldpChassis
      neighbor_name: lldpRemSysName
      neighbor_port: lldpRemotePort
      neighbor_address: first(neighborAddressOf(lldpManAddress), has(lldpRemManAddrIfSubtype), index)
    fallback: true
  - kind: neighbor_role
    rows: lldpRemChassisId
    labels: { neighbor_id: lldpChassis, role: lldpRole }
  - kind: neighbor
    rows: lldpV2RemChassisId
    when: has(lldpV2Chassis ?? lldpV2RemSysName)
    id: "'lldp ' + arcs(2)"
    interface: at(arc(2), portName)
    labels:
      protocol: "'lldp'"
      ifIndex: arc(2)
      neighbor_id: lldpV2Chassis
      neighbor_name: lldpV2RemSysName
      neighbor_port: lldpPortOf(lldpV2RemPortIdSubtype, lldpV2RemPortId, lldpV2RemPortDesc)
      neighbor_address: first(neighborAddressOf(lldpV2ManAddress), has(lldpV2RemManAddrIfSubtype), index)
    fallback: true
  - kind: neighbor_role
    rows: lldpV2RemChassisId
    labels:
      { neighbor_id: lldpV2Chassis, role: "lldpRoleOf(lldpV2RemSysCapEnabled, lldpV2RemSysDesc[index])" }
