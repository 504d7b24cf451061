vendor: Huawei
description: Access points of WLAN controllers
enterprises: [2011]
objects:
  HUAWEI-WLAN-AP-MIB:
    hwWlanApSn: 1.3.6.1.4.1.2011.6.139.13.3.3.1.2
    hwWlanApTypeInfo: 1.3.6.1.4.1.2011.6.139.13.3.3.1.3
    hwWlanApName: 1.3.6.1.4.1.2011.6.139.13.3.3.1.4
    hwWlanApRunState: 1.3.6.1.4.1.2011.6.139.13.3.3.1.6
    hwWlanApSoftwareVersion: 1.3.6.1.4.1.2011.6.139.13.3.3.1.7
    hwWlanApIpAddress: 1.3.6.1.4.1.2011.6.139.13.3.3.1.13
  HUAWEI-WLAN-AP-RADIO-MIB:
    hwWlanRadioRunState: 1.3.6.1.4.1.2011.6.139.16.1.2.1.6
    hwWlanRadioChUtilizationRate: 1.3.6.1.4.1.2011.6.139.16.1.2.1.25
    hwWlanRadioOnlineStaCnt: 1.3.6.1.4.1.2011.6.139.16.1.2.1.40
indexes:
  - { apMac: PhysAddress48 }
readings:
  - kind: access_point
    value: hwWlanApRunState
    # In standby, it has joined the other controller of a pair.
    ok: [normal(8), committing(9), standby(11)]
    degraded: [commitFailed(10)]
    failed:
      [
        idle(1),
        typeNotMatch(3),
        fault(4),
        configFailed(6),
        verMismatch(12),
        nameConflicted(13),
        invalid(14),
        countryCodeMismatch(15),
      ]
    left_out: [autofind(2), config(5), download(7)]
    name: hwWlanApName ?? apMac
    labels: { address: "except(address(hwWlanApIpAddress), '0.0.0.0', '255.255.255.255')" }
  - kind: access_point_radio
    unless: hwWlanRadioRunState != 1
    name: hwWlanApName[arcs(1, 6)] ?? apMac
    labels: { radio: arc(7) }
    values:
      { clients: hwWlanRadioOnlineStaCnt, utilization: "except(hwWlanRadioChUtilizationRate, 255) / 100" }
  - kind: part
    rows: hwWlanApSn
    when: has(filled(hwWlanApSn))
    name: hwWlanApName ?? apMac
    labels:
      {
        hw_type: "'access_point'",
        model: hwWlanApTypeInfo,
        serial: hwWlanApSn,
        version: hwWlanApSoftwareVersion,
      }
    partial: true
