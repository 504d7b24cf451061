vendor: Edgecore
description: ECS4610
enterprises: [259]
when: matches(sysObjectID, '\.259\.10\.1\.5(\.|$)')
objects:
  # ECS4610-24F-MIB
  swOpCodeVer: 1.3.6.1.4.1.259.10.1.5.1.1.3.1.6
  swSerialNumber: 1.3.6.1.4.1.259.10.1.5.1.1.3.1.10
  swIndivPowerStatus: 1.3.6.1.4.1.259.10.1.5.1.1.6.1.3
  cpuCurrentUti: 1.3.6.1.4.1.259.10.1.5.1.39.2.1
  memoryTotal: 1.3.6.1.4.1.259.10.1.5.1.39.3.1
  memoryFreed: 1.3.6.1.4.1.259.10.1.5.1.39.3.3
device:
  version: first(swOpCodeVer)
  serial: first(swSerialNumber)
readings:
  - { kind: cpu, value: cpuCurrentUti / 100 }
  - { kind: memory, total: memoryTotal, free: memoryFreed }
  - { kind: power_supply_status, value: swIndivPowerStatus, ok: [green(2)], failed: [red(3)] }
