vendor: Aruba
description: Access points of mobility controllers and Instant clusters
enterprises: [14823]
objects:
  WLSX-WLAN-MIB:
    wlanAPIpAddress: 1.3.6.1.4.1.14823.2.2.1.5.2.1.4.1.2
    wlanAPName: 1.3.6.1.4.1.14823.2.2.1.5.2.1.4.1.3
    wlanAPSerialNumber: 1.3.6.1.4.1.14823.2.2.1.5.2.1.4.1.6
    wlanAPModelName: 1.3.6.1.4.1.14823.2.2.1.5.2.1.4.1.13
    wlanAPStatus: 1.3.6.1.4.1.14823.2.2.1.5.2.1.4.1.19
    wlanAPSwVersion: 1.3.6.1.4.1.14823.2.2.1.5.2.1.4.1.34
    wlanAPRadioUtilization: 1.3.6.1.4.1.14823.2.2.1.5.2.1.5.1.6
    wlanAPRadioNumAssociatedClients: 1.3.6.1.4.1.14823.2.2.1.5.2.1.5.1.7
    wlanAPRadioAPName: 1.3.6.1.4.1.14823.2.2.1.5.2.1.5.1.16
  AI-AP-MIB:
    aiAPName: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.2
    aiAPIPAddress: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.3
    aiAPSerialNum: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.4
    aiAPModelName: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.6
    aiAPStatus: 1.3.6.1.4.1.14823.2.3.3.1.2.1.1.11
    aiRadioNoiseFloor: 1.3.6.1.4.1.14823.2.3.3.1.2.2.1.6
    aiRadioUtilization64: 1.3.6.1.4.1.14823.2.3.3.1.2.2.1.8
    aiRadioStatus: 1.3.6.1.4.1.14823.2.3.3.1.2.2.1.20
    aiRadioClientNum: 1.3.6.1.4.1.14823.2.3.3.1.2.2.1.21
indexes:
  - { apMac: PhysAddress48 }
let:
  instantName: aiAPName[arcs(1, 6)] ?? apMac
readings:
  - &ap
    kind: access_point
    value: wlanAPStatus
    ok: [up(1)]
    failed: [down(2)]
    name: wlanAPName ?? apMac
    labels: { address: "except(address(wlanAPIpAddress), '0.0.0.0')" }
  - <<: *ap
    value: aiAPStatus
    name: aiAPName ?? apMac
    labels: { address: "except(address(aiAPIPAddress), '0.0.0.0')" }
  - kind: access_point_radio
    name: wlanAPName[arcs(1, 6)] ?? wlanAPRadioAPName[index] ?? apMac
    labels: { radio: arc(7) }
    values: { clients: wlanAPRadioNumAssociatedClients, utilization: wlanAPRadioUtilization / 100 }
  - kind: access_point_radio
    unless: aiRadioStatus == 2
    name: instantName
    labels: { radio: arc(7) }
    values: { clients: aiRadioClientNum, utilization: aiRadioUtilization64 / 100 }
  # The noise floor comes without its sign.
  - kind: radio
    unless: aiRadioStatus == 2
    name: arc(7)
    labels: { ap: instantName }
    values: { noise: "-abs(except(aiRadioNoiseFloor, 0))" }
  - kind: part
    rows: wlanAPSerialNumber
    when: has(filled(wlanAPSerialNumber))
    name: wlanAPName ?? apMac
    labels:
      {
        hw_type: "'access_point'",
        model: wlanAPModelName,
        serial: wlanAPSerialNumber,
        version: wlanAPSwVersion,
      }
    partial: true
  - kind: part
    rows: aiAPSerialNum
    when: has(filled(aiAPSerialNum))
    id: "'aiAPCPUUtilization.' + index"
    name: aiAPName ?? apMac
    labels: { hw_type: "'access_point'", model: aiAPModelName, serial: aiAPSerialNum }
    partial: true
