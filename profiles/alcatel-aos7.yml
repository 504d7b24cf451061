vendor: Alcatel-Lucent
description: OmniSwitch with AOS 7 and 8
enterprises: [6486]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.6486\.801\.') || has(healthModuleCpu1MinAvg)
objects:
  ALCATEL-IND1-CHASSIS-MIB:
    chasEntPhysAdminStatus: 1.3.6.1.4.1.6486.801.1.1.1.1.1.1.1.1
    chasEntPhysOperStatus: 1.3.6.1.4.1.6486.801.1.1.1.1.1.1.1.2
    chasEntTempCurrent: 1.3.6.1.4.1.6486.801.1.1.1.1.1.2.1.1
    chasEntTempThreshold: 1.3.6.1.4.1.6486.801.1.1.1.1.1.2.1.2
    chasEntTempDangerThreshold: 1.3.6.1.4.1.6486.801.1.1.1.1.1.2.1.3
    chasEntTempStatus: 1.3.6.1.4.1.6486.801.1.1.1.1.1.2.1.4
    chasTempThreshold: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.5
    chasDangerTempThreshold: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.6
    chasCPMAHardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.8
    chasCFMAHardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.9
    chasCPMBHardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.10
    chasCFMBHardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.11
    chasCFMCHardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.12
    chasCFMDHardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.13
    chasNI1HardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.16
    chasNI2HardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.17
    chasNI3HardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.18
    chasNI4HardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.19
    chasNI5HardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.20
    chasNI6HardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.21
    chasNI7HardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.22
    chasNI8HardwareBoardTemp: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.3.1.23
    alaChasEntPhysFanStatus: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.11.1.2
    alaChasEntPhysFanSpeed: 1.3.6.1.4.1.6486.801.1.1.1.3.1.1.11.1.4
  ALCATEL-IND1-PORT-MIB:
    ddmPortTemperature: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.2
    ddmPortTempHiWarning: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.5
    ddmPortTempHiAlarm: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.6
    ddmPortSupplyVoltage: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.7
    ddmPortTxBiasCurrent: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.12
    ddmPortTxOutputPower: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.17
    ddmPortRxOpticalPower: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.22
    ddmPortRxOpticalPowerLowWarning: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.23
    ddmPortRxOpticalPowerLowAlarm: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.24
    ddmPortRxOpticalPowerHiWarning: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.25
    ddmPortRxOpticalPowerHiAlarm: 1.3.6.1.4.1.6486.801.1.2.1.5.1.1.2.6.1.26
  ALCATEL-IND1-HEALTH-MIB:
    healthModuleMemory1MinAvg: 1.3.6.1.4.1.6486.801.1.2.1.16.1.1.1.1.1.8
    healthModuleCpu1MinAvg: 1.3.6.1.4.1.6486.801.1.2.1.16.1.1.1.1.1.11
let:
  fan: (entPhysicalName[arc(1)] ?? 'Tray ' + arc(1)) + ' fan ' + arc(2)
  port: ifName[arc(1)] ?? ifDescr[arc(1)]
  board(place): (entityName ?? 'Chassis ' + index) + ' ' + place
device:
  model: match(sysDescr, '\bOS\d\S+')
  version: match(sysDescr, '\d+\.\d+\.[\d.]+R\d+')
readings:
  - { kind: cpu, value: healthModuleCpu1MinAvg / 100, name: "'Module ' + index" }
  - { kind: memory, value: healthModuleMemory1MinAvg / 100, name: "'Module ' + index" }
  - kind: temperature
    value: except(chasCPMAHardwareBoardTemp, 0)
    name:
      &entityNames [
        entityName,
        entityNameIn(entityParent),
        "entityNameIn(at(entityParent, entityParent))",
        entityNameDescribed,
      ]
    limits:
      high_degraded: except(chasTempThreshold, 0)
      high_critical: except(chasDangerTempThreshold, 0)
  - {
      kind: fan_status,
      value: alaChasEntPhysFanStatus,
      name: fan,
      ok: [running(2)],
      failed: [notRunning(1)],
      left_out: [noStatus(0)],
    }
  - kind: temperature
    value: except(chasEntTempCurrent, 0)
    unless: oneOf(chasEntTempStatus, 1, 2)
    name: *entityNames
    limits: { high_degraded: chasEntTempThreshold, high_critical: chasEntTempDangerThreshold }
  - { kind: fan_speed, value: "except(alaChasEntPhysFanSpeed, 0)", name: fan }
  - &part
    kind: power_supply_status
    value: chasEntPhysOperStatus
    name: *entityNames
    when: entPhysicalClass[index] == 6
    disabled: chasEntPhysAdminStatus == 2
    ok: [up(1), secondary(5), master(8), idle(9), pwrsave(10)]
    failed: [down(2), unpowered(7)]
    absent: [notPresent(6)]
    left_out: [testing(3), unknown(4)]
  - { <<: *part, kind: fan_status, when: "entPhysicalClass[index] == 7" }
  - &optic
    kind: voltage
    value: ddmPortSupplyVoltage / 1000
    name: "arc(2) > 1 ? port + ' lane ' + arc(2) : port"
    when: ddmPortSupplyVoltage > 0
    interface: port
  - <<: *optic
    kind: temperature
    value: ddmPortTemperature / 1000
    limits:
      high_degraded: except(ddmPortTempHiWarning, -200000) / 1000
      high_critical: except(ddmPortTempHiAlarm, -200000) / 1000
  - { <<: *optic, kind: current, value: "except(ddmPortTxBiasCurrent, -200000) / 1000000" }
  - { <<: *optic, kind: optical_transmit, value: "except(ddmPortTxOutputPower, -200000) / 1000" }
  - <<: *optic
    kind: optical_receive
    value: except(ddmPortRxOpticalPower, -200000) / 1000
    limits:
      low_critical: except(ddmPortRxOpticalPowerLowAlarm, -200000) / 1000
      low_degraded: except(ddmPortRxOpticalPowerLowWarning, -200000) / 1000
      high_degraded: except(ddmPortRxOpticalPowerHiWarning, -200000) / 1000
      high_critical: except(ddmPortRxOpticalPowerHiAlarm, -200000) / 1000
  - { <<: *part, kind: enclosure_status, when: "entPhysicalClass[index] == 9", unless: entityIsOptic }
  # The other boards of a modular chassis.
  - { kind: temperature, value: "except(chasCPMBHardwareBoardTemp, 0, -1)", name: board('CMM B') }
  - { kind: temperature, value: "except(chasCFMAHardwareBoardTemp, 0, -1)", name: board('fabric A') }
  - { kind: temperature, value: "except(chasCFMBHardwareBoardTemp, 0, -1)", name: board('fabric B') }
  - { kind: temperature, value: "except(chasCFMCHardwareBoardTemp, 0, -1)", name: board('fabric C') }
  - { kind: temperature, value: "except(chasCFMDHardwareBoardTemp, 0, -1)", name: board('fabric D') }
  - { kind: temperature, value: "except(chasNI1HardwareBoardTemp, 0, -1)", name: board('slot 1') }
  - { kind: temperature, value: "except(chasNI2HardwareBoardTemp, 0, -1)", name: board('slot 2') }
  - { kind: temperature, value: "except(chasNI3HardwareBoardTemp, 0, -1)", name: board('slot 3') }
  - { kind: temperature, value: "except(chasNI4HardwareBoardTemp, 0, -1)", name: board('slot 4') }
  - { kind: temperature, value: "except(chasNI5HardwareBoardTemp, 0, -1)", name: board('slot 5') }
  - { kind: temperature, value: "except(chasNI6HardwareBoardTemp, 0, -1)", name: board('slot 6') }
  - { kind: temperature, value: "except(chasNI7HardwareBoardTemp, 0, -1)", name: board('slot 7') }
  - { kind: temperature, value: "except(chasNI8HardwareBoardTemp, 0, -1)", name: board('slot 8') }
