vendor: Cisco
description: Aironet access points that have no controller
mib_only: true
enterprises: [9]
objects:
  CISCO-DOT11-ASSOCIATION-MIB:
    cDot11ActiveWirelessClients: 1.3.6.1.4.1.9.9.273.1.1.2.1.1
readings:
  - {
      kind: access_point_radio,
      name: sysName ?? 'AP',
      labels: { radio: portName },
      values: { clients: cDot11ActiveWirelessClients },
    }
