vendor: Cisco
description: Email, web and management appliances with AsyncOS
mib_only: true
enterprises: [15497]
objects:
  ASYNCOS-MAIL-MIB:
    perCentMemoryUtilization: 1.3.6.1.4.1.15497.1.1.1.1
    perCentCPUUtilization: 1.3.6.1.4.1.15497.1.1.1.2
    perCentQueueUtilization: 1.3.6.1.4.1.15497.1.1.1.4
    resourceConservationReason: 1.3.6.1.4.1.15497.1.1.1.6
    powerSupplyStatus: 1.3.6.1.4.1.15497.1.1.1.8.1.2
    powerSupplyName: 1.3.6.1.4.1.15497.1.1.1.8.1.4
    degreesCelsius: 1.3.6.1.4.1.15497.1.1.1.9.1.2
    temperatureName: 1.3.6.1.4.1.15497.1.1.1.9.1.3
    fanRPMs: 1.3.6.1.4.1.15497.1.1.1.10.1.2
    fanName: 1.3.6.1.4.1.15497.1.1.1.10.1.3
    raidStatus: 1.3.6.1.4.1.15497.1.1.1.18.1.2
    raidID: 1.3.6.1.4.1.15497.1.1.1.18.1.3
device:
  model: match(sysDescr, 'Model ([^,]+)')
  version: "match(sysDescr, 'AsyncOS Version: ([^,]+)')"
  serial: "match(sysDescr, 'Serial #: (\\S+)')"
readings:
  - { kind: cpu, value: perCentCPUUtilization / 100, when: "!hostHasCpu" }
  - { kind: memory, value: perCentMemoryUtilization / 100, when: "!hostHasMemory" }
  - { kind: filesystem, value: perCentQueueUtilization / 100, name: Mail queue, partial: true }
  - { kind: temperature, value: degreesCelsius, name: temperatureName }
  - { kind: fan_speed, value: fanRPMs, name: fanName }
  - kind: power_supply_status
    value: powerSupplyStatus
    name: powerSupplyName
    ok: [powerSupplyHealthy(2)]
    failed: [powerSupplyNoAC(3), powerSupplyFaulty(4)]
    absent: [powerSupplyNotInstalled(1)]
  - kind: physical_disk_status
    value: raidStatus
    name: raidID
    ok: [driveHealthy(1)]
    degraded: [driveRebuild(3)]
    failed: [driveFailure(2)]
  # The appliance takes less mail, and none once its queue is full.
  - kind: alarm_status
    value: resourceConservationReason
    name: Resource conservation
    ok: [noResourceConservation(1)]
    degraded: [memoryShortage(2), queueSpaceShortage(3)]
    failed: [queueFull(4)]
