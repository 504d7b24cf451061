vendor: NetApp
description: FAS and AFF systems with ONTAP, clustered or in 7-Mode
mib_only: true
enterprises: [789]
objects:
  NETAPP-MIB:
    productVersion: 1.3.6.1.4.1.789.1.1.2
    productModel: 1.3.6.1.4.1.789.1.1.5
    productSerialNum: 1.3.6.1.4.1.789.1.1.9
    cpuBusyTimePerCent: 1.3.6.1.4.1.789.1.2.1.3
    cDOTCpuNodeName: 1.3.6.1.4.1.789.1.2.1.14.1.1
    cDOTCpuBusyTimePerCent: 1.3.6.1.4.1.789.1.2.1.14.1.4
    miscGlobalStatus: 1.3.6.1.4.1.789.1.2.2.4
    envOverTemperature: 1.3.6.1.4.1.789.1.2.4.1
    envFailedFanCount: 1.3.6.1.4.1.789.1.2.4.2
    envFailedPowerSupplyCount: 1.3.6.1.4.1.789.1.2.4.4
    nvramBatteryStatus: 1.3.6.1.4.1.789.1.2.5.1
    dfFileSys: 1.3.6.1.4.1.789.1.5.4.1.2
    dfHighTotalKBytes: 1.3.6.1.4.1.789.1.5.4.1.14
    dfLowTotalKBytes: 1.3.6.1.4.1.789.1.5.4.1.15
    dfHighUsedKBytes: 1.3.6.1.4.1.789.1.5.4.1.16
    dfLowUsedKBytes: 1.3.6.1.4.1.789.1.5.4.1.17
    df64TotalKBytes: 1.3.6.1.4.1.789.1.5.4.1.29
    df64UsedKBytes: 1.3.6.1.4.1.789.1.5.4.1.30
    dfVserver: 1.3.6.1.4.1.789.1.5.4.1.34
    aggrName: 1.3.6.1.4.1.789.1.5.11.1.2
    aggrState: 1.3.6.1.4.1.789.1.5.11.1.5
    aggrStatus: 1.3.6.1.4.1.789.1.5.11.1.6
    spareDiskName: 1.3.6.1.4.1.789.1.6.3.1.2
    spareStatus: 1.3.6.1.4.1.789.1.6.3.1.3
    diskFailedCount: 1.3.6.1.4.1.789.1.6.4.7
    otherDiskDiskName: 1.3.6.1.4.1.789.1.6.9.1.2
    otherDiskStatus: 1.3.6.1.4.1.789.1.6.9.1.3
    raidPStatus: 1.3.6.1.4.1.789.1.6.10.1.2
    raidPDiskName: 1.3.6.1.4.1.789.1.6.10.1.10
    enclChannelShelfAddr: 1.3.6.1.4.1.789.1.21.1.2.1.3
    enclProductLogicalID: 1.3.6.1.4.1.789.1.21.1.2.1.4
    enclPowerSuppliesPresent: 1.3.6.1.4.1.789.1.21.1.2.1.13
    enclPowerSuppliesFailed: 1.3.6.1.4.1.789.1.21.1.2.1.15
    enclFansPresent: 1.3.6.1.4.1.789.1.21.1.2.1.17
    enclFansFailed: 1.3.6.1.4.1.789.1.21.1.2.1.18
    enclTempSensorsPresent: 1.3.6.1.4.1.789.1.21.1.2.1.20
    enclTempSensorsOverTempFail: 1.3.6.1.4.1.789.1.21.1.2.1.21
    enclTempSensorsOverTempWarn: 1.3.6.1.4.1.789.1.21.1.2.1.22
    enclTempSensorsUnderTempFail: 1.3.6.1.4.1.789.1.21.1.2.1.23
    enclTempSensorsUnderTempWarn: 1.3.6.1.4.1.789.1.21.1.2.1.24
    enclTempSensorsCurrentTemp: 1.3.6.1.4.1.789.1.21.1.2.1.25
    enclTempSensorsOverTempFailThr: 1.3.6.1.4.1.789.1.21.1.2.1.26
    enclTempSensorsOverTempWarnThr: 1.3.6.1.4.1.789.1.21.1.2.1.27
    enclElectronicsPresent: 1.3.6.1.4.1.789.1.21.1.2.1.31
    enclElectronicsFailed: 1.3.6.1.4.1.789.1.21.1.2.1.33
    enclVoltSensorsPresent: 1.3.6.1.4.1.789.1.21.1.2.1.35
    enclVoltSensorsOverVoltFail: 1.3.6.1.4.1.789.1.21.1.2.1.36
    enclVoltSensorsOverVoltWarn: 1.3.6.1.4.1.789.1.21.1.2.1.37
    enclVoltSensorsUnderVoltFail: 1.3.6.1.4.1.789.1.21.1.2.1.38
    enclVoltSensorsUnderVoltWarn: 1.3.6.1.4.1.789.1.21.1.2.1.39
    clusterIdentitySerialNumber: 1.3.6.1.4.1.789.1.25.1.3
    nodeName: 1.3.6.1.4.1.789.1.25.2.1.1
    nodeModel: 1.3.6.1.4.1.789.1.25.2.1.4
    nodeHealth: 1.3.6.1.4.1.789.1.25.2.1.11
    nodeNvramBatteryStatus: 1.3.6.1.4.1.789.1.25.2.1.17
    nodeEnvOverTemperature: 1.3.6.1.4.1.789.1.25.2.1.18
    nodeEnvFailedFanCount: 1.3.6.1.4.1.789.1.25.2.1.19
    nodeEnvFailedPowerSupplyCount: 1.3.6.1.4.1.789.1.25.2.1.21
let:
  brokenIf(x): "x ? 'failed' : 'ok'"
  isCluster: count(nodeEnvFailedFanCount) > 0
  # Both nodes of a pair list a shelf, under different indexes.
  shelfId: enclProductLogicalID ?? index
  shelf: "'Shelf ' + (enclChannelShelfAddr ?? index)"
  # A shelf gives lists, such as "2, 4" of failed fans and "21C (69F) ambient, 29C (84F)".
  lists(x): matches(x, '\d') ?? false
  at1: "'^(?:[^,]*,){0} *(-?\\d+) ?C'"
  at2: "'^(?:[^,]*,){1} *(-?\\d+) ?C'"
  at3: "'^(?:[^,]*,){2} *(-?\\d+) ?C'"
  at4: "'^(?:[^,]*,){3} *(-?\\d+) ?C'"
  at5: "'^(?:[^,]*,){4} *(-?\\d+) ?C'"
  at6: "'^(?:[^,]*,){5} *(-?\\d+) ?C'"
  at7: "'^(?:[^,]*,){6} *(-?\\d+) ?C'"
  at8: "'^(?:[^,]*,){7} *(-?\\d+) ?C'"
  at9: "'^(?:[^,]*,){8} *(-?\\d+) ?C'"
  at10: "'^(?:[^,]*,){9} *(-?\\d+) ?C'"
  at11: "'^(?:[^,]*,){10} *(-?\\d+) ?C'"
  at12: "'^(?:[^,]*,){11} *(-?\\d+) ?C'"
  warnsAt(place): match(enclTempSensorsOverTempWarnThr, place)
  failsAt(place): match(enclTempSensorsOverTempFailThr, place)
  # In 7-Mode a disk's name starts with its role, which changes when a spare takes over.
  disk(x): replace(x, '^.*disk +', '')
  wide(high, low): unsigned(high) * 2 ** 32 + unsigned(low)
  aggregate: aggrState + ' ' + (aggrStatus ?? '-')
device:
  model: [productModel, first(nodeModel)]
  version: ["match(productVersion, 'Release ([^ :]+)')", "match(sysDescr, 'Release ([^ :]+)')"]
  serial: [productSerialNum, clusterIdentitySerialNumber]
readings:
  - { kind: cpu, value: cDOTCpuBusyTimePerCent / 100, name: cDOTCpuNodeName }
  - { kind: cpu, value: cpuBusyTimePerCent / 100, fallback: true }
  # Snapshots may outgrow their reserve, and then count against the volume.
  - kind: filesystem
    used: (df64UsedKBytes ?? wide(dfHighUsedKBytes, dfLowUsedKBytes)) * 1024
    total: (df64TotalKBytes ?? wide(dfHighTotalKBytes, dfLowTotalKBytes)) * 1024
    unless: matches(dfFileSys, '/\.(snapshot|\.)$')
    name: dfVserver + ':' + dfFileSys ?? dfFileSys
    id: "'df.' + (dfVserver + ':' + dfFileSys ?? dfFileSys)"
  - kind: enclosure_status
    value: miscGlobalStatus
    name: System
    ok: [ok(3)]
    degraded: [nonCritical(4)]
    failed: [critical(5), nonRecoverable(6)]
    left_out: [other(1), unknown(2)]
  - kind: enclosure_status
    value: nodeHealth
    name: "'Node ' + nodeName"
    id: "'node.' + nodeName"
    ok: [true(1)]
    failed: [false(0)]
  - kind: fan_status
    value: brokenIf(nodeEnvFailedFanCount > 0)
    name: nodeName + ' fans'
    id: "'node.' + nodeName"
  - kind: power_supply_status
    value: brokenIf(nodeEnvFailedPowerSupplyCount > 0)
    name: nodeName + ' power supplies'
    id: "'node.' + nodeName"
  - &heat
    kind: temperature_status
    value: nodeEnvOverTemperature
    name: nodeName
    id: "'node.' + nodeName"
    ok: [no(1)]
    failed: [yes(2)]
  - &battery
    kind: battery_status
    value: nodeNvramBatteryStatus
    name: nodeName + ' NVRAM battery'
    id: "'node.' + nodeName"
    ok: [ok(1), fullyCharged(9)]
    degraded: [partiallyDischarged(2), nearEndOfLife(5), overCharged(8)]
    failed: [fullyDischarged(3), atEndOfLife(6)]
    absent: [notPresent(4)]
    left_out: [unknown(7)]
  - { kind: fan_status, value: brokenIf(envFailedFanCount > 0), name: Fans, fallback: true }
  - kind: power_supply_status
    value: brokenIf(envFailedPowerSupplyCount > 0)
    name: Power supplies
    fallback: true
  - { <<: *heat, value: envOverTemperature, name: Controller, id: "'controller'", fallback: true }
  - { <<: *battery, value: nvramBatteryStatus, name: NVRAM battery, id: "'controller'", fallback: true }
  - kind: fan_status
    rows: enclFansPresent
    when: lists(enclFansPresent)
    value: brokenIf(lists(enclFansFailed))
    name: shelf + ' fans'
    id: &shelfId "'shelf.' + shelfId"
  - kind: power_supply_status
    rows: enclPowerSuppliesPresent
    when: lists(enclPowerSuppliesPresent)
    value: brokenIf(lists(enclPowerSuppliesFailed))
    name: shelf + ' power supplies'
    id: *shelfId
  - kind: enclosure_status
    rows: enclElectronicsPresent
    when: lists(enclElectronicsPresent)
    value: brokenIf(lists(enclElectronicsFailed))
    name: shelf + ' I/O modules'
    id: *shelfId
  - kind: temperature_status
    rows: enclTempSensorsPresent
    when: lists(enclTempSensorsPresent)
    value: >-
      lists(enclTempSensorsOverTempFail) || lists(enclTempSensorsUnderTempFail) ? 'failed'
      : lists(enclTempSensorsOverTempWarn) || lists(enclTempSensorsUnderTempWarn) ? 'degraded' : 'ok'
    name: shelf
    id: *shelfId
  - kind: voltage_status
    rows: enclVoltSensorsPresent
    when: lists(enclVoltSensorsPresent)
    value: >-
      lists(enclVoltSensorsOverVoltFail) || lists(enclVoltSensorsUnderVoltFail) ? 'failed'
      : lists(enclVoltSensorsOverVoltWarn) || lists(enclVoltSensorsUnderVoltWarn) ? 'degraded' : 'ok'
    name: shelf
    id: *shelfId
  # A disk moves between these tables, and in 7-Mode its name follows the path in use.
  - kind: physical_disk_status
    value: otherDiskStatus
    name: disk(otherDiskDiskName)
    id: "'disk.' + disk(otherDiskDiskName)"
    transient: &always "true"
    failed: [broken(1), bypassed(2)]
    left_out: [unknown(3)]
  - kind: physical_disk_status
    value: raidPStatus
    name: disk(raidPDiskName)
    id: "'disk.' + disk(raidPDiskName)"
    transient: *always
    ok: [active(1), parityVerificationInProgress(4), scrubbingInProgress(5)]
    degraded: [reconstructionInProgress(2), parityReconstructionInProgress(3), prefailed(9), offline(10)]
    failed: [failed(6)]
  - kind: physical_disk_status
    value: spareStatus
    name: disk(spareDiskName)
    id: "'disk.' + disk(spareDiskName)"
    transient: *always
    ok: [spare(1), addingspare(2)]
    degraded: [offline(10)]
    failed: [bypassed(3)]
    left_out: [unknown(4)]
  # For a broken disk that no table lists.
  - kind: physical_disk_status
    value: brokenIf(diskFailedCount > 0)
    name: Disks
    disabled: count(otherDiskStatus, otherDiskStatus == 1) + count(raidPStatus, raidPStatus == 6) > 0
  - kind: logical_disk_status
    value: >-
      matches(aggregate, 'failed|partial|inconsistent') ? 'failed' : matches(aggregate, 'degraded|reconstruct') ? 'degraded'
      : aggrState == 'online' ? 'ok' : 'left_out'
    name: "'Aggregate ' + aggrName"
    id: "'aggregate.' + aggrName"
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at1)
    name: shelf + ' sensor 1'
    id: "'shelfTemperature.' + shelfId + '.1'"
    limits: { high_degraded: warnsAt(at1), high_critical: failsAt(at1) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at2)
    name: shelf + ' sensor 2'
    id: "'shelfTemperature.' + shelfId + '.2'"
    limits: { high_degraded: warnsAt(at2), high_critical: failsAt(at2) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at3)
    name: shelf + ' sensor 3'
    id: "'shelfTemperature.' + shelfId + '.3'"
    limits: { high_degraded: warnsAt(at3), high_critical: failsAt(at3) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at4)
    name: shelf + ' sensor 4'
    id: "'shelfTemperature.' + shelfId + '.4'"
    limits: { high_degraded: warnsAt(at4), high_critical: failsAt(at4) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at5)
    name: shelf + ' sensor 5'
    id: "'shelfTemperature.' + shelfId + '.5'"
    limits: { high_degraded: warnsAt(at5), high_critical: failsAt(at5) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at6)
    name: shelf + ' sensor 6'
    id: "'shelfTemperature.' + shelfId + '.6'"
    limits: { high_degraded: warnsAt(at6), high_critical: failsAt(at6) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at7)
    name: shelf + ' sensor 7'
    id: "'shelfTemperature.' + shelfId + '.7'"
    limits: { high_degraded: warnsAt(at7), high_critical: failsAt(at7) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at8)
    name: shelf + ' sensor 8'
    id: "'shelfTemperature.' + shelfId + '.8'"
    limits: { high_degraded: warnsAt(at8), high_critical: failsAt(at8) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at9)
    name: shelf + ' sensor 9'
    id: "'shelfTemperature.' + shelfId + '.9'"
    limits: { high_degraded: warnsAt(at9), high_critical: failsAt(at9) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at10)
    name: shelf + ' sensor 10'
    id: "'shelfTemperature.' + shelfId + '.10'"
    limits: { high_degraded: warnsAt(at10), high_critical: failsAt(at10) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at11)
    name: shelf + ' sensor 11'
    id: "'shelfTemperature.' + shelfId + '.11'"
    limits: { high_degraded: warnsAt(at11), high_critical: failsAt(at11) }
  - kind: temperature
    value: match(enclTempSensorsCurrentTemp, at12)
    name: shelf + ' sensor 12'
    id: "'shelfTemperature.' + shelfId + '.12'"
    limits: { high_degraded: warnsAt(at12), high_critical: failsAt(at12) }
