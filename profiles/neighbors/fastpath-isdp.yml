vendor: Broadcom
description: Neighbours by ISDP, which is FASTPATH's form of CDP
mib_only: true
enterprises: [4413]
objects:
  NETGEAR-ISDP-MIB:
    agentIsdpGlobalDeviceId: 1.3.6.1.4.1.4413.1.1.39.1.1.7
    agentIsdpCacheAddress: 1.3.6.1.4.1.4413.1.1.39.1.2.1.1.3
    agentIsdpCacheDeviceId: 1.3.6.1.4.1.4413.1.1.39.1.2.1.1.6
    agentIsdpCacheDevicePort: 1.3.6.1.4.1.4413.1.1.39.1.2.1.1.7
    agentIsdpCacheCapabilities: 1.3.6.1.4.1.4413.1.1.39.1.2.1.1.9
readings:
  - kind: neighbor
    rows: agentIsdpCacheDeviceId
    when: has(agentIsdpCacheDeviceId)
    interface: at(arc(1), portName)
    labels:
      protocol: "'cdp'"
      ifIndex: arc(1)
      neighbor_id: agentIsdpCacheDeviceId
      neighbor_name: agentIsdpCacheDeviceId
      neighbor_port: agentIsdpCacheDevicePort
      neighbor_address: neighborAddressOf(address(agentIsdpCacheAddress))
    partial: true
  - kind: neighbor_role
    rows: agentIsdpCacheDeviceId
    labels: { neighbor_id: agentIsdpCacheDeviceId, role: neighborRoleIn(agentIsdpCacheCapabilities) }
  - {
      kind: own_id,
      rows: agentIsdpGlobalDeviceId,
      labels: { protocol: "'cdp'", id: agentIsdpGlobalDeviceId },
    }
