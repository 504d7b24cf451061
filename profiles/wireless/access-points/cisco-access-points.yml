vendor: Cisco
description: Access points of AireOS and Catalyst 9800 controllers
enterprises: [14179]
objects:
  AIRESPACE-WIRELESS-MIB:
    bsnAPName: 1.3.6.1.4.1.14179.2.2.1.1.3
    bsnAPOperationStatus: 1.3.6.1.4.1.14179.2.2.1.1.6
    bsnApIpAddress: 1.3.6.1.4.1.14179.2.2.1.1.19
    bsnAPAdminStatus: 1.3.6.1.4.1.14179.2.2.1.1.37
    bsnAPIfOperStatus: 1.3.6.1.4.1.14179.2.2.2.1.12
    bsnApIfNoOfUsers: 1.3.6.1.4.1.14179.2.2.2.1.15
    bsnAPIfLoadChannelUtilization: 1.3.6.1.4.1.14179.2.2.13.1.3
    bsnAPIfLoadNumOfClients: 1.3.6.1.4.1.14179.2.2.13.1.4
indexes:
  - { apMac: PhysAddress48 }
readings:
  # One that fails leaves the table.
  - kind: access_point
    value: bsnAPOperationStatus
    ok: [associated(1)]
    failed: [disassociating(2)]
    left_out: [downloading(3)]
    disabled: bsnAPAdminStatus == 2
    name: bsnAPName ?? apMac
    labels: { address: "except(address(bsnApIpAddress), '0.0.0.0')" }
  - kind: access_point_radio
    unless: bsnAPIfOperStatus == 1
    name: bsnAPName[arcs(1, 6)] ?? apMac
    labels: { radio: arc(7) }
    values:
      {
        clients: "bsnApIfNoOfUsers ?? bsnAPIfLoadNumOfClients[index]",
        utilization: bsnAPIfLoadChannelUtilization / 100,
      }
