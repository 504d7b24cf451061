vendor: Citrix
description: NetScaler SDX appliances
mib_only: true
enterprises: [5951]
when: has(systemPlatform)
objects:
  MIB:
    systemPlatform: 1.3.6.1.4.1.5951.6.2.1
    systemBuildNumber: 1.3.6.1.4.1.5951.6.2.3
    systemSerial: 1.3.6.1.4.1.5951.6.2.16
    hardwareResourceName: 1.3.6.1.4.1.5951.6.2.1000.1.1.1
    hardwareResourceStatus: 1.3.6.1.4.1.5951.6.2.1000.1.1.7
    softwareResourceName: 1.3.6.1.4.1.5951.6.2.1000.2.1.1
    softwareResourceStatus: 1.3.6.1.4.1.5951.6.2.1000.2.1.7
    srName: 1.3.6.1.4.1.5951.6.2.1000.4.1.1
    srBayNumber: 1.3.6.1.4.1.5951.6.2.1000.4.1.2
    srStatus: 1.3.6.1.4.1.5951.6.2.1000.4.1.7
    xenCpuUsage: 1.3.6.1.4.1.5951.6.3.1.1.8
    xenMemoryUsage: 1.3.6.1.4.1.5951.6.3.1.1.11
indexes: [{ resource: DisplayString }]
device:
  model: systemPlatform
  version: systemBuildNumber
  serial: systemSerial
readings:
  - { kind: cpu, value: xenCpuUsage / 100, name: Hypervisor, partial: true }
  - { kind: memory, value: xenMemoryUsage / 100, name: Hypervisor, partial: true }
  - &resource
    kind: enclosure_status
    value: hardwareResourceStatus
    name: hardwareResourceName ?? resource
    ok: [OK]
    failed: [ERROR]
  - <<: *resource
    kind: logical_disk_status
    value: srStatus
    name: (srName ?? resource) + (' in bay ' + srBayNumber ?? '')
  - <<: *resource
    kind: alarm_status
    value: softwareResourceStatus
    name: softwareResourceName ?? resource
