vendor: Infinera
description: XTM optical transport, formerly Transmode
enterprises: [8708]
objects:
  LUM-SYSTEM-MIB:
    sysNodeVersion: 1.3.6.1.4.1.8708.2.2.2.2.14
  LUM-INVENTORY-MIB:
    invPhysDescr: 1.3.6.1.4.1.8708.2.3.2.1.1.1.2
  LUM-EQUIPMENT-MIB:
    equipmentSubrackName: 1.3.6.1.4.1.8708.2.11.2.2.1.1.2
    equipmentSubrackTemp: 1.3.6.1.4.1.8708.2.11.2.2.1.1.11
    equipmentBoardName: 1.3.6.1.4.1.8708.2.11.2.3.1.1.2
    equipmentBoardTemp: 1.3.6.1.4.1.8708.2.11.2.3.1.1.8
    equipmentBoardTempThreshold: 1.3.6.1.4.1.8708.2.11.2.3.1.1.24
    equipmentFanName: 1.3.6.1.4.1.8708.2.11.2.5.1.1.2
    equipmentFanMainUnitFailed: 1.3.6.1.4.1.8708.2.11.2.5.1.1.10
  LUM-OA-MIB:
    oaIfName: 1.3.6.1.4.1.8708.2.19.2.2.1.1.2
    oaIfTxPowerLevel: 1.3.6.1.4.1.8708.2.19.2.2.1.1.19
    oaIfRxPowerLevel: 1.3.6.1.4.1.8708.2.19.2.2.1.1.20
    oaIfLaserBias: 1.3.6.1.4.1.8708.2.19.2.2.1.1.22
    oaIfActualLaserTemp: 1.3.6.1.4.1.8708.2.19.2.2.1.1.43
  LUM-IFPHYSICAL-MIB:
    ifPhysicalTrxName: 1.3.6.1.4.1.8708.2.47.2.2.1.1.2
    ifPhysicalTrxLaserBias: 1.3.6.1.4.1.8708.2.47.2.2.1.1.4
    ifPhysicalTrxLaserTemp: 1.3.6.1.4.1.8708.2.47.2.2.1.1.5
  LUM-IFPERF-MIB:
    ifPerfL0Name: 1.3.6.1.4.1.8708.2.56.2.6.1.1.2
    ifPerfL0RxPower: 1.3.6.1.4.1.8708.2.56.2.6.1.1.4
    ifPerfL0TxPower: 1.3.6.1.4.1.8708.2.56.2.6.1.1.5
  LUM-SYSINFO-MIB:
    sysinfoBoardMemoryUsageMemPercent: 1.3.6.1.4.1.8708.2.71.2.3.1.1.6
device:
  model: first(invPhysDescr)
  version: sysNodeVersion
readings:
  - { kind: memory, value: sysinfoBoardMemoryUsageMemPercent / 100, name: "'Board ' + index" }
  - { kind: temperature, value: equipmentSubrackTemp / 10, name: equipmentSubrackName }
  - kind: temperature
    value: equipmentBoardTemp / 10
    name: equipmentBoardName
    limits:
      high_degraded: equipmentBoardTempThreshold / 10
  - { kind: fan_status, value: equipmentFanMainUnitFailed, name: equipmentFanName, ok: [1], failed: [2] }
  - { kind: temperature, value: oaIfActualLaserTemp / 10, name: oaIfName }
  - { kind: current, value: oaIfLaserBias / 10000, name: oaIfName }
  - { kind: optical_receive, value: oaIfRxPowerLevel / 10, name: oaIfName }
  - { kind: optical_transmit, value: oaIfTxPowerLevel / 10, name: oaIfName }
  # Huge numbers stand for "not available" and "not applicable", and -1000 for no light.
  - kind: temperature
    value: ifPhysicalTrxLaserTemp / 10
    name: ifPhysicalTrxName
    when: ifPhysicalTrxLaserTemp < 2147483646
  - kind: current
    value: ifPhysicalTrxLaserBias / 10000
    name: ifPhysicalTrxName
    when: ifPhysicalTrxLaserBias < 2147483646
  - kind: optical_receive
    value: ifPerfL0RxPower / 10
    name: ifPerfL0Name
    when: abs(ifPerfL0RxPower) < 600
  - kind: optical_transmit
    value: ifPerfL0TxPower / 10
    name: ifPerfL0Name
    when: abs(ifPerfL0TxPower) < 600
