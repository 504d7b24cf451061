vendor: OpenBSD
description: Hosts and firewalls
enterprises: [30155]
objects:
  OPENBSD-PF-MIB:
    pfStateCount: 1.3.6.1.4.1.30155.1.3.1
  OPENBSD-SENSORS-MIB:
    sensorDescr: 1.3.6.1.4.1.30155.2.1.2.1.2
    sensorType: 1.3.6.1.4.1.30155.2.1.2.1.3
    sensorDevice: 1.3.6.1.4.1.30155.2.1.2.1.4
    sensorValue: 1.3.6.1.4.1.30155.2.1.2.1.5
cached: [sensorType]
device:
  version: match(sysDescr, '^OpenBSD \S+ (\d\S+)')
readings:
  - &temperature
    kind: temperature
    value: sensorValue
    name: sensorDevice + ' ' + sensorDescr ?? sensorDescr
    when: sensorType == 0
  - { <<: *temperature, kind: fan_speed, when: sensorType == 1 }
  - { <<: *temperature, kind: voltage, when: "oneOf(sensorType, 2, 3)" }
  - <<: *temperature
    kind: logical_disk_status
    when: sensorType == 13
    ok: [online, ready, idle, active]
    degraded: [degraded, rebuilding]
    failed: [failed]
    absent: [empty]
    left_out: [unknown, powering up, powering down]
  - { kind: sessions, value: pfStateCount, name: Packet filter states }
