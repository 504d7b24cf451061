vendor: Dell
description: Isilon and PowerScale OneFS
mib_only: true
enterprises: [12124]
objects:
  ISILON-MIB:
    clusterHealth: 1.3.6.1.4.1.12124.1.1.2
    ifsTotalBytes: 1.3.6.1.4.1.12124.1.3.1
    ifsUsedBytes: 1.3.6.1.4.1.12124.1.3.2
    nodeHealth: 1.3.6.1.4.1.12124.2.1.2
    chassisSerialNumber: 1.3.6.1.4.1.12124.2.51.1.3
    chassisModel: 1.3.6.1.4.1.12124.2.51.1.4
    diskBay: 1.3.6.1.4.1.12124.2.52.1.1
    diskStatus: 1.3.6.1.4.1.12124.2.52.1.5
    fanDescription: 1.3.6.1.4.1.12124.2.53.1.3
    fanSpeed: 1.3.6.1.4.1.12124.2.53.1.4
    tempSensorDescription: 1.3.6.1.4.1.12124.2.54.1.3
    tempSensorValue: 1.3.6.1.4.1.12124.2.54.1.4
device:
  model: first(chassisModel)
  version: match(sysDescr, 'OneFS v(\d\S+)')
  serial: first(chassisSerialNumber)
readings:
  - { kind: filesystem, used: ifsUsedBytes, total: ifsTotalBytes, name: "'/ifs'", partial: true }
  - &health
    kind: enclosure_status
    value: clusterHealth
    name: Cluster
    ok: [ok(0)]
    degraded: [attn(1)]
    failed: [down(2)]
    left_out: [invalid(3)]
  - { <<: *health, kind: enclosure_status, value: nodeHealth, name: Node }
  - kind: physical_disk_status
    value: diskStatus
    name: "'Bay ' + diskBay"
    # The MIB gives only four of the states that OneFS has.
    ok: [HEALTHY, L3, JOURNAL]
    degraded: [SMARTFAIL, STALLED, WRONG_TYPE, SED_ERROR, ERASE, INSECURE, UNENCRYPTED]
    failed: [DEAD, REPLACE]
    absent: [EMPTY]
    left_out: [NEW, USED, PREPARING, BOOT_DRIVE, SUSPENDED, NOT IN USE, NOT AVAILABLE]
  - { kind: fan_speed, value: fanSpeed, name: fanDescription }
  - { kind: temperature, value: tempSensorValue, name: tempSensorDescription }
