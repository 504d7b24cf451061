vendor: Allied Telesis
description: Access points of unified wireless controllers
mib_only: true
enterprises: [207]
objects:
  AT-UWC-WLAN-SWITCH-MIB:
    wsManagedAPIpAddress: 1.3.6.1.4.1.207.8.42.8.34.6.1.1.2
    wsManagedAPStatus: 1.3.6.1.4.1.207.8.42.8.34.6.1.1.9
    wsManagedAPAuthenticatedClients: 1.3.6.1.4.1.207.8.42.8.34.6.1.1.10
    wsManagedAPLocation: 1.3.6.1.4.1.207.8.42.8.34.6.1.1.16
indexes:
  - { apMac: PhysAddress48 }
readings:
  - kind: access_point
    value: wsManagedAPStatus
    ok: [managed(4)]
    failed: [connection-failed(5)]
    left_out: [discovered(1), authenticated(2), upgrading(3), deleted(6)]
    name: wsManagedAPLocation ?? apMac
    labels: { address: "except(address(wsManagedAPIpAddress), '0.0.0.0')" }
  - {
      kind: access_point_radio,
      name: wsManagedAPLocation ?? apMac,
      values: { clients: wsManagedAPAuthenticatedClients },
    }
