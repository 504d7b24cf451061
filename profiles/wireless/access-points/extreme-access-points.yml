vendor: Extreme Networks
description: Access points of ExtremeWireless controllers
enterprises: [4329]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.4329\.15\.')
objects:
  HIPATH-WIRELESS-HWC-MIB:
    apName: 1.3.6.1.4.1.4329.15.3.5.1.2.1.2
    apSerialNumber: 1.3.6.1.4.1.4329.15.3.5.1.2.1.4
    apSoftwareVersion: 1.3.6.1.4.1.4329.15.3.5.1.2.1.7
    apIPAddress: 1.3.6.1.4.1.4329.15.3.5.1.2.1.14
    apState: 1.3.6.1.4.1.4329.15.3.5.1.2.1.22
    apStatus: 1.3.6.1.4.1.4329.15.3.5.1.2.1.23
    apStatsMuCounts: 1.3.6.1.4.1.4329.15.3.5.2.2.1.14
    apPerfRadioCurrentChannelUtilization: 1.3.6.1.4.1.4329.15.3.5.2.5.1.5
    apPerfRadioCurrentRSS: 1.3.6.1.4.1.4329.15.3.5.2.5.1.9
    apPerfRadioCurrentSNR: 1.3.6.1.4.1.4329.15.3.5.2.5.1.13
  HIPATH-WIRELESS-DOT11-EXTNS-MIB:
    dot11ExtRadioMaxNfCount: 1.3.6.1.4.1.4329.15.3.1.4.3.1.32
readings:
  - kind: access_point
    value: apState
    ok: [active(1)]
    failed: [inactive(2)]
    disabled: apStatus == 2
    name: apName
    labels: { address: "except(address(apIPAddress), '0.0.0.0')" }
  - { kind: access_point_radio, name: "apName[index]", values: { clients: apStatsMuCounts } }
  - kind: access_point_radio
    name: apName[arc(1)]
    labels: { radio: arc(2) }
    values: { utilization: apPerfRadioCurrentChannelUtilization / 100 }
  - kind: radio
    name: arc(2)
    labels: { ap: "apName[arc(1)]" }
    values:
      signal: except(signed(apPerfRadioCurrentRSS), -100, 0)
      snr: except(signed(apPerfRadioCurrentSNR), -100, 0)
  - { kind: radio, name: portName, values: { noise: "except(signed(dot11ExtRadioMaxNfCount), 0)" } }
  - kind: part
    rows: apSerialNumber
    when: has(filled(apSerialNumber))
    name: apName
    labels: { hw_type: "'access_point'", serial: apSerialNumber, version: apSoftwareVersion }
    partial: true
