vendor: HPE
description: Access points of MSM controllers
mib_only: true
enterprises: [8744]
objects:
  COLUBRIS-DEVICE-MIB:
    coDevDisSerialNumber: 1.3.6.1.4.1.8744.5.23.1.2.1.1.2
    coDevDisIpAddress: 1.3.6.1.4.1.8744.5.23.1.2.1.1.4
    coDevDisState: 1.3.6.1.4.1.8744.5.23.1.2.1.1.5
    coDevDisSystemName: 1.3.6.1.4.1.8744.5.23.1.2.1.1.6
  COLUBRIS-DEVICE-WIRELESS-MIB:
    coDevWirIfStaNumberOfClient: 1.3.6.1.4.1.8744.5.25.1.2.1.1.9
let:
  apName: coDevDisSystemName ?? coDevDisSerialNumber
readings:
  - kind: access_point
    value: coDevDisState
    ok: [running(7)]
    failed: [disconnected(1), authorized(2), join(3), security(5)]
    left_out: [firmware(4), configuration(6)]
    name: apName
    labels: { address: "except(address(coDevDisIpAddress), '0.0.0.0')" }
  - {
      kind: access_point_radio,
      name: "at(arc(1), apName)",
      labels: { radio: arc(2) },
      values: { clients: coDevWirIfStaNumberOfClient },
    }
  - kind: part
    rows: coDevDisSerialNumber
    when: has(filled(coDevDisSerialNumber))
    name: apName
    labels: { hw_type: "'access_point'", serial: coDevDisSerialNumber }
    partial: true
