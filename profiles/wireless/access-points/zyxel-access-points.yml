vendor: Zyxel
description: NWA access points, and those of NXC controllers
enterprises: [890]
objects:
  ZYXEL-ES-WIRELESS:
    wlanStationCount: 1.3.6.1.4.1.890.1.15.3.5.1.1.2
    wlanControllerAPMac: 1.3.6.1.4.1.890.1.15.3.5.11.1.2
    wlanControllerAPDescription: 1.3.6.1.4.1.890.1.15.3.5.11.1.3
    wlanControllerAPStationNum: 1.3.6.1.4.1.890.1.15.3.5.11.1.5
readings:
  - {
      kind: access_point_radio,
      name: wlanControllerAPDescription ?? mac(wlanControllerAPMac),
      values: { clients: wlanControllerAPStationNum },
    }
  - {
      kind: access_point_radio,
      name: sysName ?? 'AP',
      labels: { radio: index },
      values: { clients: wlanStationCount },
    }
