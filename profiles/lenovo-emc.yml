vendor: Lenovo
description: LenovoEMC and Iomega StorCenter NAS
mib_only: true
enterprises: [11369]
objects:
  IOMEGANAS-MIB:
    raidStatus: 1.3.6.1.4.1.11369.10.4.1
    diskID: 1.3.6.1.4.1.11369.10.4.3.1.2
    diskStatus: 1.3.6.1.4.1.11369.10.4.3.1.4
    fanName: 1.3.6.1.4.1.11369.10.6.1.1.2
    fanValue: 1.3.6.1.4.1.11369.10.6.1.1.3
    tempName: 1.3.6.1.4.1.11369.10.6.2.1.2
    tempValue: 1.3.6.1.4.1.11369.10.6.2.1.3
    voltName: 1.3.6.1.4.1.11369.10.6.3.1.2
    voltValue: 1.3.6.1.4.1.11369.10.6.3.1.3
readings:
  - { kind: temperature, value: tempValue / 1000, name: tempName, partial: true }
  - { kind: voltage, value: voltValue / 1000, name: voltName, partial: true }
  - { kind: fan_speed, value: fanValue, name: fanName, partial: true }
  - kind: logical_disk_status
    value: raidStatus
    name: RAID
    ok: [NORMAL]
    degraded: [REBUILDING, DEGRADED, REBUILDFS]
    failed: [FAULTED]
  - kind: physical_disk_status
    value: diskStatus
    name: diskID
    ok: [NORMAL]
    degraded: [FOREIGN]
    failed: [FAULTED]
    absent: [MISSING]
