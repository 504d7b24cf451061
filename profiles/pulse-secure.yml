vendor: Ivanti
description: Connect Secure gateways, formerly Pulse Secure
enterprises: [12532]
objects:
  PULSESECURE-PSG-MIB:
    productVersion: 1.3.6.1.4.1.12532.7
    iveCpuUtil: 1.3.6.1.4.1.12532.10
    iveMemoryUtil: 1.3.6.1.4.1.12532.11
    iveConcurrentUsers: 1.3.6.1.4.1.12532.12
    diskFullPercent: 1.3.6.1.4.1.12532.25
    iveTemperature: 1.3.6.1.4.1.12532.42
device:
  model: match(sysDescr, ',([^,]+),[^,]+\(build')
  version: [productVersion, "match(sysDescr, ',([^,]+\\(build \\d+\\))')"]
readings:
  - { kind: cpu, value: iveCpuUtil / 100 }
  - { kind: memory, value: iveMemoryUtil / 100 }
  - { kind: filesystem, value: diskFullPercent / 100, name: Disk }
  - { kind: temperature, value: "except(iveTemperature, 0)", name: System }
  - { kind: sessions, value: iveConcurrentUsers, name: Users }
