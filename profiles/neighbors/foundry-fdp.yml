vendor: Ruckus
description: Neighbours by FDP and CDP, on Foundry, Brocade and Ruckus ICX switches
mib_only: true
enterprises: [1991]
objects:
  FOUNDRY-SN-SWITCH-GROUP-MIB:
    snFdpCacheDeviceId: 1.3.6.1.4.1.1991.1.1.3.20.1.2.1.1.3
    snFdpCacheAddress: 1.3.6.1.4.1.1991.1.1.3.20.1.2.1.1.5
    snFdpCacheDevicePort: 1.3.6.1.4.1.1991.1.1.3.20.1.2.1.1.7
    snFdpCacheCapabilities: 1.3.6.1.4.1.1991.1.1.3.20.1.2.1.1.9
    snFdpCacheVendorId: 1.3.6.1.4.1.1991.1.1.3.20.1.2.1.1.10
readings:
  - kind: neighbor
    rows: snFdpCacheDeviceId
    when: has(snFdpCacheDeviceId)
    interface: at(arc(1), portName)
    labels:
      protocol: pick(snFdpCacheVendorId, 2, 'cdp') ?? 'fdp'
      ifIndex: arc(1)
      neighbor_id: snFdpCacheDeviceId
      neighbor_name: snFdpCacheDeviceId
      neighbor_port: snFdpCacheDevicePort
      neighbor_address: neighborAddressOf(address(snFdpCacheAddress))
    partial: true
  - kind: neighbor_role
    rows: snFdpCacheDeviceId
    labels: { neighbor_id: snFdpCacheDeviceId, role: neighborRoleIn(snFdpCacheCapabilities) }
