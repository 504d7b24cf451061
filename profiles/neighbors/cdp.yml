vendor: Cisco
description: Neighbours by CDP, which other makers' switches hear too
enterprises: [9]
objects:
  CISCO-CDP-MIB:
    cdpCacheAddress: 1.3.6.1.4.1.9.9.23.1.2.1.1.4
    cdpCacheDeviceId: 1.3.6.1.4.1.9.9.23.1.2.1.1.6
    cdpCacheDevicePort: 1.3.6.1.4.1.9.9.23.1.2.1.1.7
    cdpCacheCapabilities: 1.3.6.1.4.1.9.9.23.1.2.1.1.9
    cdpCacheSysName: 1.3.6.1.4.1.9.9.23.1.2.1.1.17
let:
  device: neighborIdOf(cdpCacheDeviceId)
  # Four octets, though some agents give the number or the words as text.
  bits: "byte(cdpCacheCapabilities, 0) == 0 ? byte(cdpCacheCapabilities, 3) : number(cdpCacheCapabilities)"
  role: "bit(bits, 7) ? 'phone' : bit(bits, 3) ? 'switch' : bit(bits, 1) ? 'access_point' : bit(bits, 0) ? 'router' : 'host'"
readings:
  - kind: neighbor
    rows: cdpCacheDeviceId
    when: has(device)
    interface: at(arc(1), portName)
    labels:
      protocol: "'cdp'"
      ifIndex: arc(1)
      neighbor_id: device
      neighbor_name: cdpCacheSysName ?? printable(cdpCacheDeviceId)
      neighbor_port: neighborIdOf(cdpCacheDevicePort)
      neighbor_address: neighborAddressOf(address(cdpCacheAddress))
    partial: true
  - kind: neighbor_role
    rows: cdpCacheDeviceId
    labels: { neighbor_id: device, role: role ?? neighborRoleIn(cdpCacheCapabilities) }
