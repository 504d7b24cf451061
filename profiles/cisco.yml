vendor: Cisco
description: IOS, IOS XE, IOS XR, NX-OS, ASA and Firepower
enterprises: [9]
objects:
  OLD-CISCO-CPU-MIB:
    avgBusy5: 1.3.6.1.4.1.9.2.1.58
  CISCO-FLASH-MIB:
    ciscoFlashPartitionSize: 1.3.6.1.4.1.9.9.10.1.1.4.1.1.4
    ciscoFlashPartitionFreeSpace: 1.3.6.1.4.1.9.9.10.1.1.4.1.1.5
    ciscoFlashPartitionStatus: 1.3.6.1.4.1.9.9.10.1.1.4.1.1.8
    ciscoFlashPartitionName: 1.3.6.1.4.1.9.9.10.1.1.4.1.1.10
    ciscoFlashPartitionSizeExtended: 1.3.6.1.4.1.9.9.10.1.1.4.1.1.13
    ciscoFlashPartitionFreeSpaceExtended: 1.3.6.1.4.1.9.9.10.1.1.4.1.1.14
  CISCO-ENVMON-MIB:
    ciscoEnvMonVoltageStatusDescr: 1.3.6.1.4.1.9.9.13.1.2.1.2
    ciscoEnvMonVoltageStatusValue: 1.3.6.1.4.1.9.9.13.1.2.1.3
    ciscoEnvMonVoltageState: 1.3.6.1.4.1.9.9.13.1.2.1.7
    ciscoEnvMonTemperatureStatusDescr: 1.3.6.1.4.1.9.9.13.1.3.1.2
    ciscoEnvMonTemperatureStatusValue: 1.3.6.1.4.1.9.9.13.1.3.1.3
    ciscoEnvMonTemperatureThreshold: 1.3.6.1.4.1.9.9.13.1.3.1.4
    ciscoEnvMonTemperatureState: 1.3.6.1.4.1.9.9.13.1.3.1.6
    ciscoEnvMonTemperatureStatusValueRev1: 1.3.6.1.4.1.9.9.13.1.3.1.7
    ciscoEnvMonFanStatusDescr: 1.3.6.1.4.1.9.9.13.1.4.1.2
    ciscoEnvMonFanState: 1.3.6.1.4.1.9.9.13.1.4.1.3
    ciscoEnvMonSupplyStatusDescr: 1.3.6.1.4.1.9.9.13.1.5.1.2
    ciscoEnvMonSupplyState: 1.3.6.1.4.1.9.9.13.1.5.1.3
  CISCO-MEMORY-POOL-MIB:
    ciscoMemoryPoolName: 1.3.6.1.4.1.9.9.48.1.1.1.2
    ciscoMemoryPoolUsed: 1.3.6.1.4.1.9.9.48.1.1.1.5
    ciscoMemoryPoolFree: 1.3.6.1.4.1.9.9.48.1.1.1.6
  CISCO-ENTITY-SENSOR-MIB:
    entSensorType: 1.3.6.1.4.1.9.9.91.1.1.1.1.1
    entSensorScale: 1.3.6.1.4.1.9.9.91.1.1.1.1.2
    entSensorPrecision: 1.3.6.1.4.1.9.9.91.1.1.1.1.3
    entSensorValue: 1.3.6.1.4.1.9.9.91.1.1.1.1.4
    entSensorStatus: 1.3.6.1.4.1.9.9.91.1.1.1.1.5
    entSensorThresholdSeverity: 1.3.6.1.4.1.9.9.91.1.2.1.1.2
    entSensorThresholdRelation: 1.3.6.1.4.1.9.9.91.1.2.1.1.3
    entSensorThresholdValue: 1.3.6.1.4.1.9.9.91.1.2.1.1.4
  CISCO-PROCESS-MIB:
    cpmCPUTotalPhysicalIndex: 1.3.6.1.4.1.9.9.109.1.1.1.1.2
    cpmCPUTotal5min: 1.3.6.1.4.1.9.9.109.1.1.1.1.5
    cpmCPUTotal1minRev: 1.3.6.1.4.1.9.9.109.1.1.1.1.7
    cpmCPUTotal5minRev: 1.3.6.1.4.1.9.9.109.1.1.1.1.8
    cpmCPUMemoryUsed: 1.3.6.1.4.1.9.9.109.1.1.1.1.12
    cpmCPUMemoryFree: 1.3.6.1.4.1.9.9.109.1.1.1.1.13
    cpmCPUMemoryHCUsed: 1.3.6.1.4.1.9.9.109.1.1.1.1.17
    cpmCPUMemoryHCFree: 1.3.6.1.4.1.9.9.109.1.1.1.1.19
  CISCO-ENTITY-FRU-CONTROL-MIB:
    cefcFRUPowerOperStatus: 1.3.6.1.4.1.9.9.117.1.1.2.1.2
    cefcModuleAdminStatus: 1.3.6.1.4.1.9.9.117.1.2.1.1.1
    cefcModuleOperStatus: 1.3.6.1.4.1.9.9.117.1.2.1.1.2
    cefcFanTrayOperStatus: 1.3.6.1.4.1.9.9.117.1.4.1.1.1
  CISCO-FIREWALL-MIB:
    cfwConnectionStatValue: 1.3.6.1.4.1.9.9.147.1.2.2.2.1.5
  CISCO-ENHANCED-MEMPOOL-MIB:
    cempMemPoolType: 1.3.6.1.4.1.9.9.221.1.1.1.1.2
    cempMemPoolName: 1.3.6.1.4.1.9.9.221.1.1.1.1.3
    cempMemPoolUsed: 1.3.6.1.4.1.9.9.221.1.1.1.1.7
    cempMemPoolFree: 1.3.6.1.4.1.9.9.221.1.1.1.1.8
    cempMemPoolHCUsed: 1.3.6.1.4.1.9.9.221.1.1.1.1.18
    cempMemPoolHCFree: 1.3.6.1.4.1.9.9.221.1.1.1.1.20
  CISCO-REMOTE-ACCESS-MONITOR-MIB:
    crasNumSessions: 1.3.6.1.4.1.9.9.392.1.3.1
  CISCO-WAN-3G-MIB:
    c3gModemTemperature: 1.3.6.1.4.1.9.9.661.1.1.1.12
  OLD-CISCO-CHASSIS-MIB:
    processorRam: 1.3.6.1.4.1.9.3.6.6
    cardDescr: 1.3.6.1.4.1.9.3.6.11.1.3
    cardSlotNumber: 1.3.6.1.4.1.9.3.6.11.1.7
    cardOperStatus: 1.3.6.1.4.1.9.3.6.11.1.9
  CISCO-STACK-MIB:
    chassisPs1Type: 1.3.6.1.4.1.9.5.1.2.3
    chassisPs1Status: 1.3.6.1.4.1.9.5.1.2.4
    chassisPs2Type: 1.3.6.1.4.1.9.5.1.2.6
    chassisPs2Status: 1.3.6.1.4.1.9.5.1.2.7
    chassisFanStatus: 1.3.6.1.4.1.9.5.1.2.9
    chassisTempAlarm: 1.3.6.1.4.1.9.5.1.2.13
    moduleStatus: 1.3.6.1.4.1.9.5.1.3.1.1.10
  CISCO-ENTITY-QFP-MIB:
    ceqfpUtilProcessingLoad: 1.3.6.1.4.1.9.9.715.1.1.6.1.14
    ceqfpMemoryResTotal: 1.3.6.1.4.1.9.9.715.1.1.7.1.2
    ceqfpMemoryResInUse: 1.3.6.1.4.1.9.9.715.1.1.7.1.3
  OLD-CISCO-MEMORY-MIB:
    freeMem: 1.3.6.1.4.1.9.2.1.8
cached:
  - entSensorType
  - entSensorScale
  - entSensorPrecision
  - cempMemPoolType
  - ciscoFlashPartitionStatus
let:
  unitScale: "entSensorScale > 1 ? entSensorScale : oneOf(entSensorType, 8, 10) ? 9 : ''"
  scale: "isWhole ? 1 : isMilli ? 0.001 : 10 ** (3 * (unitScale - 9) - (entSensorPrecision > 0 ? entSensorPrecision : 0))"
  # Some Catalysts give whole degrees but call them tenths, which shows because CISCO-ENVMON-MIB has the same number.
  isWhole: >-
    entSensorType == 8 && entSensorPrecision > 0 && !isTransceiver
    && entSensorValue > min(envMonDegrees) - 4 && entSensorValue < max(envMonDegrees) + 4 ?? false
  envMonDegrees: except(ciscoEnvMonTemperatureStatusValueRev1, 0) ?? except(ciscoEnvMonTemperatureStatusValue, 0)
  # Some routers give millivolts and milliamperes but call them whole, which shows in their mains voltage.
  isUnscaled: entSensorScale == 9 && entSensorPrecision == 0
  isMilli: >-
    oneOf(entSensorType, 3, 4, 5) && isUnscaled
    && count(entSensorValue, oneOf(entSensorType, 3, 4) && isUnscaled && entSensorValue > 1500) > 0 ?? false
  sensorValue: except(entSensorValue, -32768, -1000000000, 1000000000) * scale
  # Ports are named in their sensors' names, as in "Te1/1/1 Receive Power Sensor".
  sensorPort: match(entityName, '^((?:[A-Z][a-z]+|\w+Gig(?:E|abitEthernet)|GigabitEthernet)\d+(?:/\d+)+) ')
  isTransceiver: matches(entityText, '(?i)transceiver|module temperature')
  isTransceiverPart: has(sensorPort) || isTransceiver
  # Some IOS XE releases give whole degrees, but call them thousandths.
  isMisscaled: entSensorScale == 8 && abs(entSensorValue) < 200
  isLight: entSensorType == 14 || entSensorType == 6 && (entityReceives || entityTransmits)
  toDbm: "entSensorType == 14"
  # Each sensor has a few thresholds, with a relation (1 and 2 are below) and a severity (10 is minor).
  threshold: except(entSensorThresholdValue, -32768)
  isLow: entSensorThresholdRelation <= 2
  isHigh: oneOf(entSensorThresholdRelation, 3, 4)
  # One that is not set is 0, and counts only where there is no other.
  lowest(when): (min(threshold, when && threshold != 0, index) ?? min(threshold, when, index)) * scale
  highest(when): (max(threshold, when && threshold != 0, index) ?? max(threshold, when, index)) * scale
  lowCritical: highest(isLow && entSensorThresholdSeverity > 10)
  lowDegraded: highest(isLow && entSensorThresholdSeverity == 10)
  highDegraded: lowest(isHigh && entSensorThresholdSeverity == 10)
  highCritical: lowest(isHigh && entSensorThresholdSeverity > 10)
  moduleName: "'Module ' + match(entityName, '^\\d+$') ?? entityName"
  poolOwner: entPhysicalName[arc(1)] + ' ' + cempMemPoolName
  # A description ends in the part's state, as in "Switch 1 - FAN 1, Normal".
  stateSuffix: "'(?i),? +(green|yellow|red|normal|notexist|not ?present|faulty|abnormal|unknown|bad|shutdown|critical|warning)(,.*)?$'"
  # A Nexus 5000 has no entities for its transceivers' sensors, and numbers them in blocks of 16.
  sensorName: >-
    entityName ?? (matches(sysDescr, 'n5000') && index >= 25816 ? 'Transceiver ' + (floor((index - 25816) / 16) + 1) : '')
device:
  model:
    - entPhysicalModelName[chassis] ?? entPhysicalModelName[1]
    - first(entPhysicalModelName, matches(entPhysicalModelName, '^(FPR-\d+|NCS-\d+)$'))
    - match(entPhysicalDescr[1], '^Cisco (\S+) Chassis')
    - match(sysDescr, '^(ME\d+) ')
  version: match(sysDescr, 'Version ([\w.():-]+( \(Build \d+\))?)')
  serial: ofChassis(entPhysicalSerialNum)
readings:
  - kind: cpu
    value: (cpmCPUTotal5minRev ?? cpmCPUTotal5min ?? cpmCPUTotal1minRev) / 100
    name: entPhysicalName[cpmCPUTotalPhysicalIndex]
  - { kind: cpu, value: avgBusy5 / 100, fallback: true }
  # A router's forwarding processor. The second arc is the period, and 3 is five minutes.
  - kind: cpu
    value: ceqfpUtilProcessingLoad / 100
    when: arc(2) == 3
    name: entPhysicalName[arc(1)] ?? 'QFP ' + arc(1)
    partial: true
  # Other pools, such as reserves and images, are full by design.
  - kind: memory
    when: cempMemPoolType == 2 || matches(cempMemPoolName, '(?i)^((dp |snort )?system memory|processor|i/o)$')
    unless: matches(cempMemPoolName, '(?i)reserve')
    used: cempMemPoolHCUsed ?? cempMemPoolUsed
    free: cempMemPoolHCFree ?? cempMemPoolFree
    name: poolOwner ?? cempMemPoolName
  - {
      kind: memory,
      when: index <= 2,
      used: ciscoMemoryPoolUsed,
      free: ciscoMemoryPoolFree,
      name: ciscoMemoryPoolName,
      fallback: true,
    }
  - kind: memory
    used: (cpmCPUMemoryUsed ?? cpmCPUMemoryHCUsed) * 1024
    free: (cpmCPUMemoryFree ?? cpmCPUMemoryHCFree) * 1024
    name: entPhysicalName[cpmCPUTotalPhysicalIndex]
    fallback: true
  - { kind: memory, free: freeMem, total: processorRam, fallback: true }
  - kind: memory
    used: ceqfpMemoryResInUse * 1024
    total: ceqfpMemoryResTotal * 1024
    name: (entPhysicalName[arc(1)] ?? 'QFP ' + arc(1)) + ' DRAM'
    partial: true
  - kind: filesystem
    total: ciscoFlashPartitionSizeExtended ?? except(ciscoFlashPartitionSize, 4294967295)
    free: ciscoFlashPartitionFreeSpaceExtended ?? ciscoFlashPartitionFreeSpace
    unless: ciscoFlashPartitionStatus == 1
    name: ciscoFlashPartitionName
  - &sensor
    kind: voltage
    when: oneOf(entSensorType, 3, 4) && !isTransceiverPart
    value: sensorValue
    unless: entSensorStatus != 1
    name:
      &entityNames [
        sensorName,
        entityNameIn(entityParent),
        "entityNameIn(at(entityParent, entityParent))",
        entityNameDescribed,
      ]
    id: entityId
    interface: sensorPort
  - { <<: *sensor, when: "oneOf(entSensorType, 3, 4) && isTransceiverPart", partial: true }
  # No part of a router draws 500 A.
  - { <<: *sensor, kind: current, when: entSensorType == 5 && abs(sensorValue) < 500 }
  - { <<: *sensor, kind: power, when: entSensorType == 6 && !isLight }
  - { <<: *sensor, kind: fan_speed, when: entSensorType == 10 }
  - &temperature
    <<: *sensor
    kind: temperature
    when: entSensorType == 8 && !isTransceiver && !isMisscaled && entSensorValue != 0
    # On some platforms a chassis sensor's lower thresholds lie above room temperature, and are no limits.
    limits: { high_degraded: highDegraded, high_critical: highCritical }
  - <<: *temperature
    when: entSensorType == 8 && isTransceiver && entSensorValue != 0
    limits:
      low_critical: lowCritical
      low_degraded: lowDegraded
      high_degraded: highDegraded
      high_critical: highCritical
    partial: true
  - &light
    <<: *sensor
    kind: optical_receive
    when: isLight && entityReceives
    # Exactly 0 dBm stands for a port that is off or has no light.
    value: "toDbm ? except(sensorValue, 0) : fromMilliwatts(sensorValue * 1000)"
    limits:
      low_critical: "toDbm ? lowCritical : fromMilliwatts(lowCritical * 1000)"
      low_degraded: "toDbm ? lowDegraded : fromMilliwatts(lowDegraded * 1000)"
      high_degraded: "toDbm ? highDegraded : fromMilliwatts(highDegraded * 1000)"
      high_critical: "toDbm ? highCritical : fromMilliwatts(highCritical * 1000)"
  - { <<: *light, kind: optical_transmit, when: isLight && entityTransmits }
  - kind: sensor_status
    when: "!entityIsOptic && has(entityName) && oneOf(entSensorType, 3, 4, 5, 6, 8, 10)"
    value: entSensorStatus
    ok: [ok(1)]
    failed: [nonoperational(3)]
    left_out: [unavailable(2)]
    name: *entityNames
    id: entityId
  # Older platforms have only CISCO-ENVMON-MIB. It tells an empty bay from a failed supply, so it goes first for those.
  - &state
    kind: power_supply_status
    value: ciscoEnvMonSupplyState
    name: replace(ciscoEnvMonSupplyStatusDescr, stateSuffix, '')
    ok: [normal(1)]
    degraded: [warning(2)]
    failed: [critical(3), shutdown(4), notFunctioning(6)]
    absent: [notPresent(5)]
  - {
      <<: *state,
      kind: fan_status,
      value: ciscoEnvMonFanState,
      name: "replace(ciscoEnvMonFanStatusDescr, stateSuffix, '')",
    }
  - <<: *state
    kind: temperature_status
    value: ciscoEnvMonTemperatureState
    name: replace(ciscoEnvMonTemperatureStatusDescr, stateSuffix, '')
  - { <<: *state, kind: voltage_status, value: ciscoEnvMonVoltageState, name: ciscoEnvMonVoltageStatusDescr }
  - &envMon
    kind: temperature
    value: envMonDegrees
    unless: ciscoEnvMonTemperatureState == 5
    name: replace(ciscoEnvMonTemperatureStatusDescr, stateSuffix, '')
    limits: { high_critical: ciscoEnvMonTemperatureThreshold }
    fallback: true
  # It also stands in for each single sensor that has no usable reading above.
  - <<: *envMon
    when: at(index, entSensorType == 8 && (isMisscaled || entSensorStatus != 1))
    fallback: false
    partial: true
  - {
      kind: voltage,
      value: ciscoEnvMonVoltageStatusValue / 1000,
      name: ciscoEnvMonVoltageStatusDescr,
      fallback: true,
    }
  - { kind: temperature, value: c3gModemTemperature, name: "entityName ?? 'Modem'" }
  - kind: fan_status
    value: cefcFanTrayOperStatus
    name: *entityNames
    ok: [up(2)]
    degraded: [warning(4)]
    failed: [down(3)]
    left_out: [unknown(1)]
    fallback: true
  # offEnvOther(1) is also what an empty bay shows.
  - &powered
    kind: power_supply_status
    when: entPhysicalClass[index] == 6 ?? matches(entityName, '(?i)power ?supply|PSU')
    value: cefcFRUPowerOperStatus
    name: *entityNames
    ok: [on(2)]
    degraded: [onButFanFail(9), onButInlinePowerFail(12)]
    failed:
      [
        offDenied(4),
        offEnvPower(5),
        offEnvTemp(6),
        offEnvFan(7),
        failed(8),
        offCooling(10),
        offConnectorRating(11),
      ]
    absent: [offEnvOther(1)]
    left_out: [offAdmin(3)]
    fallback: true
  - { <<: *powered, kind: fan_status, when: "entPhysicalClass[index] == 7" }
  # A module is one part, whichever of the two tables have it.
  - kind: enclosure_status
    value: cefcModuleOperStatus
    unless: oneOf(entPhysicalClass[index], 6, 7)
    disabled: oneOf(cefcModuleAdminStatus, 2, 4) || cefcFRUPowerOperStatus[index] == 3
    transient: entityIsOptic
    name: moduleName ?? 'Module ' + index
    id: "has(cefcFRUPowerOperStatus[index]) ? 'cefcFRUPowerOperStatus.' + index : ''"
    ok: [ok(2)]
    degraded:
      [
        okButDiagFailed(4),
        mismatchConfig(10),
        okButPowerOverWarning(19),
        okButPowerOverCritical(20),
        okButAuthFailed(23),
        fwMismatchFound(25),
        fwDownloadFailure(27),
      ]
    failed:
      [
        failed(7),
        mismatchWithParent(9),
        diagFailed(11),
        outOfServiceEnvTemp(14),
        poweredDown(15),
        powerDenied(17),
      ]
    absent: [missing(8)]
    left_out:
      [
        unknown(1),
        disabled(3),
        boot(5),
        selfTest(6),
        dormant(12),
        outOfServiceAdmin(13),
        poweredUp(16),
        powerCycled(18),
        syncInProgress(21),
        upgrading(22),
        mdr(24),
        fwDownloadSuccess(26),
      ]
  - <<: *powered
    kind: enclosure_status
    when: entPhysicalClass[index] == 9
    transient: entityIsOptic
    name: moduleName
    fallback: false
  # CatOS and the first routers.
  - &stack
    kind: enclosure_status
    value: moduleStatus
    name: "'Module ' + index"
    ok: [ok(2)]
    degraded: [minorFault(3)]
    failed: [majorFault(4)]
    left_out: [other(1)]
    fallback: true
  - { <<: *stack, kind: fan_status, value: chassisFanStatus, name: Fans }
  - &supply {
      <<: *stack,
      kind: power_supply_status,
      value: chassisPs1Status,
      unless: chassisPs1Type == 2,
      name: PSU 1,
      partial: true,
    }
  - { <<: *supply, value: chassisPs2Status, unless: chassisPs2Type == 2, name: PSU 2 }
  - kind: temperature_status
    value: chassisTempAlarm
    name: Chassis
    ok: [off(1)]
    degraded: [on(2)]
    failed: [critical(3)]
    fallback: true
  - kind: enclosure_status
    value: cardOperStatus
    name: "('Slot ' + except(cardSlotNumber, -1) + ' ' ?? '') + cardDescr"
    ok: [up(2), standby(4)]
    failed: [down(3)]
    left_out: [not-specified(1)]
    fallback: true
  - { kind: sessions, value: "cfwConnectionStatValue['40.6']", name: Connections }
  - { kind: sessions, value: crasNumSessions, name: Remote access }
