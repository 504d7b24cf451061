vendor: Nokia
description: ISAM access nodes
enterprises: [637]
when: matches(sysObjectID, '\.637\.61\.') || has(cpuLoadAverage)
objects:
  ASAM-SYSTEM-MIB:
    cpuLoadAverage: 1.3.6.1.4.1.637.61.1.9.29.1.1.4
    totalMemSize: 1.3.6.1.4.1.637.61.1.9.29.2.1.1
    memAbsoluteUsage: 1.3.6.1.4.1.637.61.1.9.29.2.1.2
  ASAM-EQUIP-MIB:
    eqptHolderSerialNumber: 1.3.6.1.4.1.637.61.1.23.2.1.13
    eqptSlotActualType: 1.3.6.1.4.1.637.61.1.23.3.1.3
    eqptBoardAvailStatus: 1.3.6.1.4.1.637.61.1.23.3.1.8
    eqptBoardThermalSensorActualTemperature: 1.3.6.1.4.1.637.61.1.23.10.1.2
  SFP-MIB:
    sfpDiagTxPower: 1.3.6.1.4.1.637.61.1.56.5.1.6
    sfpDiagRxPower: 1.3.6.1.4.1.637.61.1.56.5.1.7
let:
  board: (eqptSlotActualType[arc(1)] ?? 'Board') + ' in slot ' + arc(1) % 256
device:
  model: match(sysDescr, '^R\S+ (\S+)')
  version: match(sysDescr, '^R\d\S+')
  serial: first(eqptHolderSerialNumber)
readings:
  - { kind: cpu, value: cpuLoadAverage / 100, name: board }
  - { kind: memory, name: board, used: memAbsoluteUsage * 2 ** 20, total: totalMemSize * 2 ** 20 }
  - { kind: temperature, value: eqptBoardThermalSensorActualTemperature, name: board + ' sensor ' + arc(2) }
  - kind: enclosure_status
    value: eqptBoardAvailStatus
    name: board
    ok: [available(1)]
    failed: [failed(3), dependency(7)]
    absent: [notInstalled(5)]
    left_out: [inTest(2), powerOff(4), offLine(6)]
  - &optical
    kind: optical_transmit
    value: match(sfpDiagTxPower, '^-?[\d.]+')
    name: board + ' cage ' + arc(2)
  - { <<: *optical, kind: optical_receive, value: "match(sfpDiagRxPower, '^-?[\\d.]+')" }
