vendor: Cisco
description: Modems of IOS and vEdge routers
enterprises: [9, 41916]
objects:
  CISCO-WAN-3G-MIB:
    c3gCurrent1xRttRssi: 1.3.6.1.4.1.9.9.661.1.2.6.1.1.1
    c3gCurrentEvDoRssi: 1.3.6.1.4.1.9.9.661.1.2.6.3.1.1
    c3gCurrentGsmRssi: 1.3.6.1.4.1.9.9.661.1.3.4.1.1.1
  CISCO-WAN-CELL-EXT-MIB:
    cwceLteCurrRsrp: 1.3.6.1.4.1.9.9.817.1.1.1.1.1.1
    cwceLteCurrSnr: 1.3.6.1.4.1.9.9.817.1.1.1.1.1.3
  VIPTELA-WWAN:
    cellularRadioRssi: 1.3.6.1.4.1.41916.16.1.1.1.6
    cellularRadioRsrp: 1.3.6.1.4.1.41916.16.1.1.1.7
    cellularRadioSnr: 1.3.6.1.4.1.41916.16.1.1.1.11
indexes:
  - { edgePort: ImpliedString }
readings:
  - kind: radio
    name: entityName
    values:
      signal: except(c3gCurrentGsmRssi ?? c3gCurrentEvDoRssi ?? c3gCurrent1xRttRssi, 0)
      rsrp: except(cwceLteCurrRsrp, 0)
      snr: "(cwceLteCurrRsrp == 0 ?? false) ? '' : cwceLteCurrSnr / 10"
  - {
      kind: radio,
      unless: cellularRadioRssi == 0,
      name: edgePort,
      values: { signal: cellularRadioRssi, rsrp: "except(cellularRadioRsrp, 0)", snr: cellularRadioSnr },
    }
