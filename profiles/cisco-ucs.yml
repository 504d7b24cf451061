vendor: Cisco
description: UCS servers and fabric interconnects
enterprises: [9]
when: matches(sysDescr, '(?i)Integrated Management Controller|\bucs')
objects:
  CISCO-UNIFIED-COMPUTING-COMPUTE-MIB:
    cucsComputeBoardModel: 1.3.6.1.4.1.9.9.719.1.9.6.1.6
    cucsComputeBoardSerial: 1.3.6.1.4.1.9.9.719.1.9.6.1.14
    cucsComputeMbPowerStatsDn: 1.3.6.1.4.1.9.9.719.1.9.14.1.2
    cucsComputeMbPowerStatsConsumedPower: 1.3.6.1.4.1.9.9.719.1.9.14.1.4
    cucsComputeMbPowerStatsInputCurrent: 1.3.6.1.4.1.9.9.719.1.9.14.1.8
    cucsComputeMbPowerStatsInputVoltage: 1.3.6.1.4.1.9.9.719.1.9.14.1.12
    cucsComputeRackUnitDn: 1.3.6.1.4.1.9.9.719.1.9.35.1.2
    cucsComputeRackUnitOperability: 1.3.6.1.4.1.9.9.719.1.9.35.1.43
    cucsComputeRackUnitMbTempStatsDn: 1.3.6.1.4.1.9.9.719.1.9.44.1.2
    cucsComputeRackUnitMbTempStatsAmbientTemp: 1.3.6.1.4.1.9.9.719.1.9.44.1.4
    cucsComputeRackUnitMbTempStatsFrontTemp: 1.3.6.1.4.1.9.9.719.1.9.44.1.8
    cucsComputeRackUnitMbTempStatsIoh1Temp: 1.3.6.1.4.1.9.9.719.1.9.44.1.13
    cucsComputeRackUnitMbTempStatsIoh2Temp: 1.3.6.1.4.1.9.9.719.1.9.44.1.17
    cucsComputeRackUnitMbTempStatsRearTemp: 1.3.6.1.4.1.9.9.719.1.9.44.1.21
  CISCO-UNIFIED-COMPUTING-EQUIPMENT-MIB:
    cucsEquipmentFanDn: 1.3.6.1.4.1.9.9.719.1.15.12.1.2
    cucsEquipmentFanOperability: 1.3.6.1.4.1.9.9.719.1.15.12.1.10
    cucsEquipmentFanPresence: 1.3.6.1.4.1.9.9.719.1.15.12.1.13
    cucsEquipmentFanModuleDn: 1.3.6.1.4.1.9.9.719.1.15.13.1.2
    cucsEquipmentFanModuleOperState: 1.3.6.1.4.1.9.9.719.1.15.13.1.7
    cucsEquipmentPsuDn: 1.3.6.1.4.1.9.9.719.1.15.56.1.2
    cucsEquipmentPsuOperability: 1.3.6.1.4.1.9.9.719.1.15.56.1.8
    cucsEquipmentPsuPower: 1.3.6.1.4.1.9.9.719.1.15.56.1.10
    cucsEquipmentPsuPresence: 1.3.6.1.4.1.9.9.719.1.15.56.1.11
  CISCO-UNIFIED-COMPUTING-MEMORY-MIB:
    cucsMemoryUnitDn: 1.3.6.1.4.1.9.9.719.1.30.11.1.2
    cucsMemoryUnitOperability: 1.3.6.1.4.1.9.9.719.1.30.11.1.14
    cucsMemoryUnitEnvStatsDn: 1.3.6.1.4.1.9.9.719.1.30.12.1.2
    cucsMemoryUnitEnvStatsTemperature: 1.3.6.1.4.1.9.9.719.1.30.12.1.6
  CISCO-UNIFIED-COMPUTING-PROCESSOR-MIB:
    cucsProcessorEnvStatsDn: 1.3.6.1.4.1.9.9.719.1.41.2.1.2
    cucsProcessorEnvStatsTemperature: 1.3.6.1.4.1.9.9.719.1.41.2.1.10
    cucsProcessorUnitDn: 1.3.6.1.4.1.9.9.719.1.41.9.1.2
    cucsProcessorUnitOperability: 1.3.6.1.4.1.9.9.719.1.41.9.1.10
  CISCO-UNIFIED-COMPUTING-STORAGE-MIB:
    cucsStorageLocalDiskDn: 1.3.6.1.4.1.9.9.719.1.45.4.1.2
    cucsStorageLocalDiskOperability: 1.3.6.1.4.1.9.9.719.1.45.4.1.9
    cucsStorageLocalLunDn: 1.3.6.1.4.1.9.9.719.1.45.8.1.2
    cucsStorageLocalLunOperability: 1.3.6.1.4.1.9.9.719.1.45.8.1.9
    cucsStorageRaidBatteryDn: 1.3.6.1.4.1.9.9.719.1.45.11.1.2
    cucsStorageRaidBatteryOperability: 1.3.6.1.4.1.9.9.719.1.45.11.1.9
cached: [cucsEquipmentFanPresence, cucsEquipmentPsuPresence]
let:
  isServer: matches(sysDescr, 'Management Controller')
  place: "'^sys/(rack-unit-1/)?(board/)?|/[a-z-]*stats$'"
  unit: match(cucsComputeRackUnitMbTempStatsDn, 'rack-unit-\d+')
device:
  model: "isServer ? first(cucsComputeBoardModel) : entPhysicalModelName[chassis]"
  serial: "isServer ? first(cucsComputeBoardSerial) : entPhysicalSerialNum[chassis]"
readings:
  - &state
    kind: fan_status
    value: cucsEquipmentFanOperability
    unless: oneOf(cucsEquipmentFanPresence, 1, 11)
    name: replace(cucsEquipmentFanDn, place, '')
    <<: &operability
      ok: [operable(1)]
      degraded:
        [
          degraded(3),
          voltageProblem(7),
          thermalProblem(8),
          performanceProblem(9),
          accessibilityProblem(10),
          identityUnestablishable(11),
          malformedFru(14),
          backplanePortProblem(15),
          chassisIntrusion(16),
          fabricConnProblem(51),
          fabricUnsupportedConn(52),
          chassisLimitExceeded(84),
          discoveryFailed(102),
          upgradeProblem(105),
          peerCommProblem(106),
          linkActivateBlocked(108),
        ]
      failed: [inoperable(2), powerProblem(5), biosPostTimeout(12), equipmentProblem(82), postFailure(104)]
      absent: [removed(6)]
      left_out:
        [
          unknown(0),
          poweredOff(4),
          disabled(13),
          config(81),
          decomissioning(83),
          notSupported(100),
          discovery(101),
          identify(103),
          autoUpgrade(107),
        ]
  - &part
    kind: fan_status
    value: cucsEquipmentFanModuleOperState
    name: replace(cucsEquipmentFanModuleDn, place, '')
    <<: *operability
    fallback: true
  - <<: *state
    kind: power_supply_status
    value: cucsEquipmentPsuOperability
    unless: oneOf(cucsEquipmentPsuPresence, 1, 11)
    name: replace(cucsEquipmentPsuDn, place, '')
  - kind: power_supply_status
    value: cucsEquipmentPsuPower
    name: replace(cucsEquipmentPsuDn, place, '')
    ok: [on(1), online(4), powerSave(8), ok(10)]
    degraded: [degraded(7)]
    failed: [offline(5), error(9), failed(11)]
    left_out: [unknown(0), test(2), off(3), offduty(6), notSupported(100)]
    fallback: true
  - &operable
    kind: cpu_status
    value: cucsProcessorUnitOperability
    name: replace(cucsProcessorUnitDn, place, '')
    <<: *operability
  - <<: *operable
    kind: memory_status
    value: cucsMemoryUnitOperability
    name: replace(cucsMemoryUnitDn, place, '')
  - <<: *operable
    kind: physical_disk_status
    value: cucsStorageLocalDiskOperability
    name: replace(cucsStorageLocalDiskDn, place, '')
  - <<: *operable
    kind: logical_disk_status
    value: cucsStorageLocalLunOperability
    name: replace(cucsStorageLocalLunDn, place, '')
  - <<: *operable
    kind: battery_status
    value: cucsStorageRaidBatteryOperability
    name: replace(cucsStorageRaidBatteryDn, place, '')
  - <<: *operable
    kind: enclosure_status
    value: cucsComputeRackUnitOperability
    name: replace(cucsComputeRackUnitDn, '^sys/', '')
  - &board
    kind: power
    value: cucsComputeMbPowerStatsConsumedPower
    name: replace(cucsComputeMbPowerStatsDn, '^sys/|/power-stats$', '')
  - { <<: *board, kind: voltage, value: cucsComputeMbPowerStatsInputVoltage }
  - { <<: *board, kind: current, value: cucsComputeMbPowerStatsInputCurrent }
  - kind: temperature
    value: except(cucsProcessorEnvStatsTemperature, 0)
    name: replace(cucsProcessorEnvStatsDn, place, '')
  - kind: temperature
    value: except(cucsMemoryUnitEnvStatsTemperature, 0)
    name: replace(cucsMemoryUnitEnvStatsDn, place, '')
  - kind: temperature
    value: except(cucsComputeRackUnitMbTempStatsAmbientTemp, 0)
    name: unit + ' ambient'
  - { kind: temperature, value: "except(cucsComputeRackUnitMbTempStatsFrontTemp, 0)", name: unit + ' front' }
  - { kind: temperature, value: "except(cucsComputeRackUnitMbTempStatsRearTemp, 0)", name: unit + ' rear' }
  - kind: temperature
    value: except(cucsComputeRackUnitMbTempStatsIoh1Temp, 0)
    name: unit + ' I/O hub 1'
  - kind: temperature
    value: except(cucsComputeRackUnitMbTempStatsIoh2Temp, 0)
    name: unit + ' I/O hub 2'
