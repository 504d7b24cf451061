vendor: Ruckus
description: Access points, Unleashed, ZoneDirector and SmartZone
enterprises: [25053]
objects:
  RUCKUS-HWINFO-MIB:
    ruckusHwInfoModelNumber: 1.3.6.1.4.1.25053.1.1.2.1.1.1.1
    ruckusHwInfoSerialNumber: 1.3.6.1.4.1.25053.1.1.2.1.1.1.2
  RUCKUS-SWINFO-MIB:
    ruckusSwRevision: 1.3.6.1.4.1.25053.1.1.3.1.1.1.1.1.3
  RUCKUS-SYSTEM-MIB:
    ruckusSystemCPUUtil: 1.3.6.1.4.1.25053.1.1.11.1.1.1.1
    ruckusSystemMemoryUtil: 1.3.6.1.4.1.25053.1.1.11.1.1.1.2
  # In no MIB that was at hand; the names are ours
  ruckusRadioStatsNumSta: 1.3.6.1.4.1.25053.1.1.12.1.1.1.3.1.2
  RUCKUS-ZD-SYSTEM-MIB:
    ruckusZDSystemModel: 1.3.6.1.4.1.25053.1.2.1.1.1.1.9
    ruckusZDSystemSerialNumber: 1.3.6.1.4.1.25053.1.2.1.1.1.1.15
    ruckusZDSystemVersion: 1.3.6.1.4.1.25053.1.2.1.1.1.1.18
    ruckusZDSystemCPUUtil: 1.3.6.1.4.1.25053.1.2.1.1.1.5.58
    ruckusZDSystemMemoryUtil: 1.3.6.1.4.1.25053.1.2.1.1.1.5.59
    ruckusZDSystemStatsNumSta: 1.3.6.1.4.1.25053.1.2.1.1.1.15.2
    ruckusZDSystemStatsCPUUtil: 1.3.6.1.4.1.25053.1.2.1.1.1.15.13
    ruckusZDSystemStatsMemoryUtil: 1.3.6.1.4.1.25053.1.2.1.1.1.15.14
  RUCKUS-ZD-WLAN-MIB:
    ruckusZDWLANSSID: 1.3.6.1.4.1.25053.1.2.2.1.1.1.1.1.1
    ruckusZDWLANNumSta: 1.3.6.1.4.1.25053.1.2.2.1.1.1.1.1.12
  RUCKUS-SZ-SYSTEM-MIB:
    ruckusSZSystemStatsNumSta: 1.3.6.1.4.1.25053.1.4.1.1.1.15.2
    ruckusSZSystemStatsSerialNumber: 1.3.6.1.4.1.25053.1.4.1.1.1.15.13
  RUCKUS-SZ-WLAN-MIB:
    ruckusSZWLANSSID: 1.3.6.1.4.1.25053.1.4.2.1.1.1.2.1.1
    ruckusSZWLANNumSta: 1.3.6.1.4.1.25053.1.4.2.1.1.1.2.1.12
  RUCKUS-CTRL-MIB:
    ruckusCtrlSystemNodeName: 1.3.6.1.4.1.25053.1.8.1.1.1.1.1.1.2
    ruckusCtrlSystemNodeModel: 1.3.6.1.4.1.25053.1.8.1.1.1.1.1.1.3
    ruckusCtrlSystemNodeVersion: 1.3.6.1.4.1.25053.1.8.1.1.1.1.1.1.9
    ruckusCtrlSystemNodeStatus: 1.3.6.1.4.1.25053.1.8.1.1.1.1.1.1.17
  RUCKUS-UNLEASHED-SYSTEM-MIB:
    ruckusUnleashedSystemModel: 1.3.6.1.4.1.25053.1.15.1.1.1.1.9
    ruckusUnleashedSystemSerialNumber: 1.3.6.1.4.1.25053.1.15.1.1.1.1.15
    ruckusUnleashedSystemVersion: 1.3.6.1.4.1.25053.1.15.1.1.1.1.18
    ruckusUnleashedSystemStatsNumSta: 1.3.6.1.4.1.25053.1.15.1.1.1.15.2
    ruckusUnleashedSystemStatsCPUUtil: 1.3.6.1.4.1.25053.1.15.1.1.1.15.13
    ruckusUnleashedSystemStatsMemoryUtil: 1.3.6.1.4.1.25053.1.15.1.1.1.15.14
device:
  model:
    [
      ruckusZDSystemModel,
      ruckusUnleashedSystemModel,
      first(ruckusCtrlSystemNodeModel),
      ruckusHwInfoModelNumber,
    ]
  version:
    [
      ruckusZDSystemVersion,
      ruckusUnleashedSystemVersion,
      first(ruckusCtrlSystemNodeVersion),
      first(ruckusSwRevision),
    ]
  serial:
    [
      ruckusZDSystemSerialNumber,
      ruckusUnleashedSystemSerialNumber,
      ruckusSZSystemStatsSerialNumber,
      ruckusHwInfoSerialNumber,
    ]
readings:
  - kind: cpu
    value: (ruckusZDSystemCPUUtil ?? ruckusUnleashedSystemStatsCPUUtil ?? ruckusSystemCPUUtil ?? ruckusZDSystemStatsCPUUtil) / 100
    id: "'cpu'"
  - kind: memory
    value: (ruckusZDSystemMemoryUtil ?? ruckusUnleashedSystemStatsMemoryUtil ?? ruckusSystemMemoryUtil ?? ruckusZDSystemStatsMemoryUtil) / 100
    id: "'memory'"
  - { kind: wireless_clients, value: ruckusZDWLANNumSta, name: ruckusZDWLANSSID }
  - { kind: wireless_clients, value: ruckusSZWLANNumSta, name: ruckusSZWLANSSID }
  - { kind: wireless_clients, value: ruckusRadioStatsNumSta, name: "'Radio ' + index" }
  - kind: wireless_clients
    value: ruckusZDSystemStatsNumSta ?? ruckusSZSystemStatsNumSta ?? ruckusUnleashedSystemStatsNumSta
    name: Total
    id: "'total'"
    fallback: true
  - kind: enclosure_status
    value: ruckusCtrlSystemNodeStatus
    name: ruckusCtrlSystemNodeName
    ok: [in-service(8)]
    failed: [out-of-service(0)]
