vendor: Hitachi
description: VSP and HUS VM storage systems
mib_only: true
enterprises: [116]
when: has(dkcHWProcessor) || has(raidlistDKCProductName)
objects:
  HM800MIB:
    raidlistSerialNumber: 1.3.6.1.4.1.116.5.11.4.1.1.5.1.1
    raidlistDKCMainVersion: 1.3.6.1.4.1.116.5.11.4.1.1.5.1.3
    raidlistDKCProductName: 1.3.6.1.4.1.116.5.11.4.1.1.5.1.4
    dkcHWProcessor: 1.3.6.1.4.1.116.5.11.4.1.1.6.1.2
    dkcHWCSW: 1.3.6.1.4.1.116.5.11.4.1.1.6.1.3
    dkcHWCache: 1.3.6.1.4.1.116.5.11.4.1.1.6.1.4
    dkcHWSM: 1.3.6.1.4.1.116.5.11.4.1.1.6.1.5
    dkcHWPS: 1.3.6.1.4.1.116.5.11.4.1.1.6.1.6
    dkcHWBattery: 1.3.6.1.4.1.116.5.11.4.1.1.6.1.7
    dkcHWFan: 1.3.6.1.4.1.116.5.11.4.1.1.6.1.8
    dkcHWEnvironment: 1.3.6.1.4.1.116.5.11.4.1.1.6.1.9
    dkuHWPS: 1.3.6.1.4.1.116.5.11.4.1.1.7.1.2
    dkuHWFan: 1.3.6.1.4.1.116.5.11.4.1.1.7.1.3
    dkuHWEnvironment: 1.3.6.1.4.1.116.5.11.4.1.1.7.1.4
    dkuHWDrive: 1.3.6.1.4.1.116.5.11.4.1.1.7.1.5
device:
  model: first(raidlistDKCProductName)
  version: first(raidlistDKCMainVersion)
  serial: first(raidlistSerialNumber)
readings:
  # Each state stands for all the parts of its kind.
  - &state
    kind: cpu_status
    value: dkcHWProcessor
    name: Processors
    ok: [noError(1)]
    degraded: [moderate(4), service(5)]
    failed: [acute(2), serious(3)]
  - { <<: *state, kind: enclosure_status, value: dkcHWCSW, name: Internal bus }
  - { <<: *state, kind: memory_status, value: dkcHWCache, name: Cache }
  - { <<: *state, kind: memory_status, value: dkcHWSM, name: Shared memory }
  - { <<: *state, kind: power_supply_status, value: dkcHWPS, name: Controller power supplies }
  - { <<: *state, kind: battery_status, value: dkcHWBattery, name: Batteries }
  - { <<: *state, kind: fan_status, value: dkcHWFan, name: Controller fans }
  - { <<: *state, kind: enclosure_status, value: dkcHWEnvironment, name: Controller environment }
  - { <<: *state, kind: power_supply_status, value: dkuHWPS, name: Drive box power supplies }
  - { <<: *state, kind: fan_status, value: dkuHWFan, name: Drive box fans }
  - { <<: *state, kind: enclosure_status, value: dkuHWEnvironment, name: Drive box environment }
  - { <<: *state, kind: physical_disk_status, value: dkuHWDrive, name: Drives }
