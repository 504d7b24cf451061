vendor: Hikvision
description: Cameras
enterprises: [39165]
when: has(softwVersion)
objects:
  HIK-DEVICE-MIB:
    deviceType: 1.3.6.1.4.1.39165.1.1
    softwVersion: 1.3.6.1.4.1.39165.1.3
    cpuPercent: 1.3.6.1.4.1.39165.1.7
    memUsed: 1.3.6.1.4.1.39165.1.11
device:
  vendor: "'Hikvision'"
  model: deviceType
  version: softwVersion
readings:
  - { kind: cpu, value: cpuPercent / 100 }
  - { kind: memory, value: memUsed / 100 }
