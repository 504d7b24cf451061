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
    cpmCPUTotal5minRev: 1.3.6.1.4.1.9.9.109.1.1.1.1.8
    cpmCPUMemoryUsed: 1.3.6.1.4.1.9.9.109.1.1.1.1.12
    cpmCPUMemoryFree: 1.3.6.1.4.1.9.9.109.1.1.1.1.13
  CISCO-ENTITY-FRU-CONTROL-MIB:
    cefcFRUPowerOperStatus: 1.3.6.1.4.1.9.9.117.1.1.2.1.2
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
cached:
  - entSensorType
  - entSensorScale
  - entSensorPrecision
  - cempMemPoolType
  - ciscoFlashPartitionStatus
let:
  scale: "10 ** (3 * (entSensorScale - 9) - (entSensorPrecision > 0 ? entSensorPrecision : 0))"
  sensorValue: except(entSensorValue, -32768, -1000000000, 1000000000) * scale
  # Ports are named in their sensors' names, as in "Te1/1/1 Receive Power Sensor".
  sensorPort: match(entityName, '^((?:[A-Z][a-z]+|\w+Gig(?:E|abitEthernet)|GigabitEthernet)\d+(?:/\d+)+) ')
  isTransceiver: matches(entityText, '(?i)transceiver|module temperature')
  # Some IOS XE releases give whole degrees, but call them thousandths.
  isMisscaled: entSensorScale == 8 && abs(entSensorValue) < 200
  isLight: entSensorType == 14 || entSensorType == 6 && (entityReceives || entityTransmits)
  toDbm: "entSensorType == 14"
  # Each sensor has a few thresholds, with a relation (1 and 2 are below) and a severity (10 is minor).
  threshold: except(entSensorThresholdValue, -32768)
  isLow: entSensorThresholdRelation <= 2
  isHigh: oneOf(entSensorThresholdRelation, 3, 4)
  lowCritical: max(threshold, isLow && entSensorThresholdSeverity > 10, index) * scale
  lowDegraded: max(threshold, isLow && entSensorThresholdSeverity == 10, index) * scale
  highDegraded: min(threshold, isHigh && entSensorThresholdSeverity == 10, index) * scale
  highCritical: min(threshold, isHigh && entSensorThresholdSeverity > 10, index) * scale
  poolOwner: entPhysicalName[arc(1)] + ' ' + cempMemPoolName
  # A description ends in the part's state, as in "Switch 1 - FAN 1, Normal".
  stateSuffix: "'(?i),? +(green|yellow|red|normal|notexist|not ?present|faulty|abnormal|unknown|bad|shutdown|critical|warning)(,.*)?$'"
device:
  model:
    - entPhysicalModelName[chassis] ?? entPhysicalModelName[1001] ?? entPhysicalModelName[1] ?? entPhysicalModelName[1000]
    - first(entPhysicalModelName, matches(entPhysicalModelName, '^(FPR-\d+|NCS-\d+)$'))
    - match(entPhysicalDescr[1], '^Cisco (\S+) Chassis')
    - match(sysDescr, '^(ME\d+) ')
  version: match(sysDescr, 'Version ([\w.():-]+( \(Build \d+\))?)')
  serial: entPhysicalSerialNum[chassis] ?? entPhysicalSerialNum[1001] ?? entPhysicalSerialNum[1]
readings:
  - kind: cpu
    value: (cpmCPUTotal5minRev ?? cpmCPUTotal5min) / 100
    name: entPhysicalName[cpmCPUTotalPhysicalIndex]
  - { kind: cpu, value: avgBusy5 / 100, fallback: true }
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
  - { kind: memory, used: cpmCPUMemoryUsed * 1024, free: cpmCPUMemoryFree * 1024, fallback: true }
  - kind: filesystem
    total: ciscoFlashPartitionSizeExtended ?? except(ciscoFlashPartitionSize, 4294967295)
    free: ciscoFlashPartitionFreeSpaceExtended ?? ciscoFlashPartitionFreeSpace
    unless: ciscoFlashPartitionStatus == 1
    name: ciscoFlashPartitionName
  - &sensor
    kind: voltage
    when: oneOf(entSensorType, 3, 4)
    value: sensorValue
    unless: entSensorStatus != 1
    name: entityName
    id: entityId
    interface: sensorPort
  - { <<: *sensor, kind: current, when: entSensorType == 5 }
  - { <<: *sensor, kind: power, when: entSensorType == 6 && !isLight }
  - { <<: *sensor, kind: fan_speed, when: entSensorType == 10 }
  - &temperature
    <<: *sensor
    kind: temperature
    when: entSensorType == 8 && !isTransceiver && !isMisscaled
    # On some platforms a chassis sensor's lower thresholds lie above room temperature, and are no limits.
    limits: { high_degraded: highDegraded, high_critical: highCritical }
  - <<: *temperature
    when: entSensorType == 8 && isTransceiver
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
    # NX-OS gives exactly 0 dBm for a port that has no light.
    value: "toDbm ? (matches(sysDescr, 'NX-OS') ? except(sensorValue, 0) : sensorValue) : fromMilliwatts(sensorValue * 1000)"
    limits:
      low_critical: "toDbm ? lowCritical : fromMilliwatts(lowCritical * 1000)"
      low_degraded: "toDbm ? lowDegraded : fromMilliwatts(lowDegraded * 1000)"
      high_degraded: "toDbm ? highDegraded : fromMilliwatts(highDegraded * 1000)"
      high_critical: "toDbm ? highCritical : fromMilliwatts(highCritical * 1000)"
  - { <<: *light, kind: optical_transmit, when: isLight && entityTransmits }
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
  - kind: temperature
    value: except(ciscoEnvMonTemperatureStatusValueRev1, 0) ?? except(ciscoEnvMonTemperatureStatusValue, 0)
    unless: ciscoEnvMonTemperatureState == 5
    name: replace(ciscoEnvMonTemperatureStatusDescr, stateSuffix, '')
    limits: { high_critical: ciscoEnvMonTemperatureThreshold }
    fallback: true
  - {
      kind: voltage,
      value: ciscoEnvMonVoltageStatusValue / 1000,
      name: ciscoEnvMonVoltageStatusDescr,
      fallback: true,
    }
  - { kind: temperature, value: c3gModemTemperature, name: "entityName ?? 'Modem'" }
  - kind: fan_status
    value: cefcFanTrayOperStatus
    name: entityName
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
    name: entityName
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
  - {
      <<: *powered,
      kind: enclosure_status,
      when: "entPhysicalClass[index] == 9",
      name: "'Module ' + match(entityName, '^\\d+$') ?? entityName",
      fallback: false,
    }
  - { kind: sessions, value: "cfwConnectionStatValue['40.6']", name: Connections }
  - { kind: sessions, value: crasNumSessions, name: Remote access }
