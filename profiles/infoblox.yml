vendor: Infoblox
description: NIOS appliances
mib_only: true
enterprises: [7779]
objects:
  IB-PLATFORMONE-MIB:
    ibHardwareType: 1.3.6.1.4.1.7779.3.1.1.2.1.4
    ibSerialNumber: 1.3.6.1.4.1.7779.3.1.1.2.1.6
    ibNiosVersion: 1.3.6.1.4.1.7779.3.1.1.2.1.7
    ibSystemMonitorCpuUsage: 1.3.6.1.4.1.7779.3.1.1.2.1.8.1.1
    ibSystemMonitorMemUsage: 1.3.6.1.4.1.7779.3.1.1.2.1.8.2.1
    ibNodeServiceStatus: 1.3.6.1.4.1.7779.3.1.1.2.1.10.1.2
    ibNodeServiceDesc: 1.3.6.1.4.1.7779.3.1.1.2.1.10.1.3
device:
  model: ibHardwareType
  version: ibNiosVersion
  serial: ibSerialNumber
readings:
  - { kind: cpu, value: ibSystemMonitorCpuUsage / 100, unless: count(hrProcessorLoad) > 0 }
  - { kind: memory, value: ibSystemMonitorMemUsage / 100, unless: has(memTotalReal) }
  # The index is the service, as IbServiceNames numbers it.
  - &service
    kind: enclosure_status
    value: ibNodeServiceStatus
    name: Node
    when: arc(1) == 9
    ok: [working(1)]
    degraded: [warning(2)]
    failed: [failed(3)]
    left_out: [inactive(4), unknown(5)]
  - { <<: *service, kind: logical_disk_status, name: RAID, when: arc(1) == 19 }
  - <<: *service
    kind: physical_disk_status
    name: "'Disk ' + (arc(1) - 19)"
    when: arc(1) >= 20 && arc(1) <= 27
  - { <<: *service, kind: fan_status, name: "'Fan ' + (arc(1) - 27)", when: arc(1) >= 28 && arc(1) <= 35 }
  - { <<: *service, kind: power_supply_status, name: "'PSU ' + (arc(1) - 35)", when: "oneOf(arc(1), 36, 37)" }
  - { <<: *service, kind: battery_status, name: RAID battery, when: arc(1) == 42 }
  - kind: temperature
    value: match(ibNodeServiceDesc, '\+?(-?\d+(?:\.\d+)?) C\b')
    name: pick(arc(1), 39, 'CPU 1', 40, 'CPU 2', 41, 'System')
    when: oneOf(arc(1), 39, 40, 41)
