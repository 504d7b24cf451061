vendor: H3C
description: Access points of Comware controllers
mib_only: true
enterprises: [25506]
objects:
  HH3C-DOT11-APMT-MIB:
    hh3cDot11APIPAddress: 1.3.6.1.4.1.25506.2.75.2.1.1.1.2
    hh3cDot11APOperationStatus: 1.3.6.1.4.1.25506.2.75.2.1.1.1.4
    hh3cDot11APTemplateNameOfAP: 1.3.6.1.4.1.25506.2.75.2.1.1.1.5
    hh3cDot11CurrAPStationAssocCount: 1.3.6.1.4.1.25506.2.75.2.1.2.1.7
    hh3cDot11CurrAPTemplateName: 1.3.6.1.4.1.25506.2.75.2.1.2.1.6
    hh3cDot11CurrAPModelName: 1.3.6.1.4.1.25506.2.75.2.1.2.1.9
    hh3cDot11CurrAPSoftwareVersion: 1.3.6.1.4.1.25506.2.75.2.1.2.1.11
    hh3cDot11ResourceUseRatio: 1.3.6.1.4.1.25506.2.75.2.1.3.1.10
    hh3cDot11BrfAPIPAddress: 1.3.6.1.4.1.25506.2.75.2.1.12.1.16
    hh3cDot11BrfAPOperationStatus: 1.3.6.1.4.1.25506.2.75.2.1.12.1.25
indexes:
  - { key: DisplayString }
let:
  # The index is the serial number or the MAC address, whichever the controller knows it by.
  apName: hh3cDot11CurrAPTemplateName ?? hh3cDot11APTemplateNameOfAP ?? key
readings:
  - kind: access_point
    value: hh3cDot11BrfAPOperationStatus
    ok: [run(1)]
    failed: [idle(2)]
    name: key
    labels: { address: "except(address(hh3cDot11BrfAPIPAddress), '0.0.0.0')" }
  # Older controllers list only those that have joined, or are joining.
  - kind: access_point
    value: hh3cDot11APOperationStatus
    ok: [run(5)]
    failed: [join(1), joinConfirm(2)]
    left_out: [download(3), config(4)]
    name: hh3cDot11APTemplateNameOfAP ?? key
    labels: { address: "except(address(hh3cDot11APIPAddress), '0.0.0.0')" }
    fallback: true
  - { kind: access_point_radio, name: apName, values: { clients: hh3cDot11CurrAPStationAssocCount } }
  - kind: access_point_radio
    name: at(arcs(1, -2), apName)
    labels: { radio: arc(-1) }
    values: { utilization: hh3cDot11ResourceUseRatio / 100 }
  - kind: part
    rows: hh3cDot11CurrAPModelName
    when: matches(key, '^\w{13,}$')
    name: apName
    labels:
      {
        hw_type: "'access_point'",
        model: hh3cDot11CurrAPModelName,
        serial: key,
        version: hh3cDot11CurrAPSoftwareVersion,
      }
    partial: true
