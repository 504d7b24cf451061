vendor: Fortinet
description: FortiAP, by itself and as a FortiGate manages it
enterprises: [12356]
objects:
  FORTINET-FORTIGATE-MIB:
    fgWcWtpConfigWtpAdmin: 1.3.6.1.4.1.12356.101.14.4.3.1.2
    fgWcWtpConfigWtpName: 1.3.6.1.4.1.12356.101.14.4.3.1.3
    fgWcWtpSessionWtpIpAddress: 1.3.6.1.4.1.12356.101.14.4.4.1.3
    fgWcWtpSessionConnectionState: 1.3.6.1.4.1.12356.101.14.4.4.1.7
    fgWcWtpSessionWtpModelNumber: 1.3.6.1.4.1.12356.101.14.4.4.1.12
    fgWcWtpSessionWtpSwVersion: 1.3.6.1.4.1.12356.101.14.4.4.1.14
    fgWcWtpSessionWtpStationCount: 1.3.6.1.4.1.12356.101.14.4.4.1.17
    fgWcWtpSessionRadioMode: 1.3.6.1.4.1.12356.101.14.4.5.1.3
    fgWcWtpSessionRadioStationCount: 1.3.6.1.4.1.12356.101.14.4.5.1.9
  FORTINET-FORTIAP-MIB:
    fapRadioTxPowerOper: 1.3.6.1.4.1.12356.120.4.1.1.10
    fapVapStaInfoCount: 1.3.6.1.4.1.12356.120.7.1.1.45
indexes:
  - { domain: gauge, serial: DisplayString }
let:
  apName: fgWcWtpConfigWtpName[index] ?? serial
readings:
  - kind: access_point
    value: fgWcWtpSessionConnectionState
    ok: [onLine(2), standby(5)]
    failed: [offLine(1)]
    left_out: [other(0), downloadingImage(3), connectedImage(4)]
    disabled: oneOf(fgWcWtpConfigWtpAdmin, 1, 2)
    name: apName
    labels: { address: "except(address(fgWcWtpSessionWtpIpAddress), '0.0.0.0')" }
  - kind: access_point_radio
    unless: fgWcWtpSessionRadioMode != 3
    name: at(arcs(1, -2), apName)
    labels: { radio: arc(-1) }
    values: { clients: fgWcWtpSessionRadioStationCount }
  - {
      kind: access_point_radio,
      name: apName,
      values: { clients: fgWcWtpSessionWtpStationCount },
      fallback: true,
    }
  - kind: access_point_radio
    rows: fapRadioTxPowerOper
    name: sysName ?? 'AP'
    labels: { radio: index }
    values: { clients: "sum(fapVapStaInfoCount, true, index)" }
  - kind: part
    rows: fgWcWtpSessionWtpModelNumber
    name: apName
    labels:
      {
        hw_type: "'access_point'",
        model: fgWcWtpSessionWtpModelNumber,
        serial: serial,
        version: fgWcWtpSessionWtpSwVersion,
      }
    partial: true
