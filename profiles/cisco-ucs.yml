vendor: Cisco
description: UCS servers and fabric interconnects
enterprises: [9]
when: matches(sysDescr, '(?i)Integrated Management Controller|\bucs')
objects:
  CISCO-UNIFIED-COMPUTING-COMPUTE-MIB:
    cucsComputeBladeDn: 1.3.6.1.4.1.9.9.719.1.9.2.1.2
    cucsComputeBladeOperability: 1.3.6.1.4.1.9.9.719.1.9.2.1.43
    cucsComputeBoardModel: 1.3.6.1.4.1.9.9.719.1.9.6.1.6
    cucsComputeBoardSerial: 1.3.6.1.4.1.9.9.719.1.9.6.1.14
    cucsComputeIOHubEnvStatsDn: 1.3.6.1.4.1.9.9.719.1.9.12.1.2
    cucsComputeIOHubEnvStatsTemperature: 1.3.6.1.4.1.9.9.719.1.9.12.1.6
    cucsComputeMbPowerStatsDn: 1.3.6.1.4.1.9.9.719.1.9.14.1.2
    cucsComputeMbPowerStatsConsumedPower: 1.3.6.1.4.1.9.9.719.1.9.14.1.4
    cucsComputeMbPowerStatsInputCurrent: 1.3.6.1.4.1.9.9.719.1.9.14.1.8
    cucsComputeMbPowerStatsInputVoltage: 1.3.6.1.4.1.9.9.719.1.9.14.1.12
    cucsComputeMbTempStatsDn: 1.3.6.1.4.1.9.9.719.1.9.16.1.2
    cucsComputeMbTempStatsFmTempSenIo: 1.3.6.1.4.1.9.9.719.1.9.16.1.4
    cucsComputeMbTempStatsFmTempSenRear: 1.3.6.1.4.1.9.9.719.1.9.16.1.8
    cucsComputeRackUnitDn: 1.3.6.1.4.1.9.9.719.1.9.35.1.2
    cucsComputeRackUnitOperability: 1.3.6.1.4.1.9.9.719.1.9.35.1.43
    cucsComputeRtcBatteryDn: 1.3.6.1.4.1.9.9.719.1.9.37.1.2
    cucsComputeRtcBatteryOperability: 1.3.6.1.4.1.9.9.719.1.9.37.1.7
    cucsComputeRackUnitMbTempStatsDn: 1.3.6.1.4.1.9.9.719.1.9.44.1.2
    cucsComputeRackUnitMbTempStatsAmbientTemp: 1.3.6.1.4.1.9.9.719.1.9.44.1.4
    cucsComputeRackUnitMbTempStatsFrontTemp: 1.3.6.1.4.1.9.9.719.1.9.44.1.8
    cucsComputeRackUnitMbTempStatsIoh1Temp: 1.3.6.1.4.1.9.9.719.1.9.44.1.13
    cucsComputeRackUnitMbTempStatsIoh2Temp: 1.3.6.1.4.1.9.9.719.1.9.44.1.17
    cucsComputeRackUnitMbTempStatsRearTemp: 1.3.6.1.4.1.9.9.719.1.9.44.1.21
  CISCO-UNIFIED-COMPUTING-EQUIPMENT-MIB:
    cucsEquipmentChassisDn: 1.3.6.1.4.1.9.9.719.1.15.7.1.2
    cucsEquipmentChassisOperability: 1.3.6.1.4.1.9.9.719.1.15.7.1.28
    cucsEquipmentFanDn: 1.3.6.1.4.1.9.9.719.1.15.12.1.2
    cucsEquipmentFanOperability: 1.3.6.1.4.1.9.9.719.1.15.12.1.10
    cucsEquipmentFanPresence: 1.3.6.1.4.1.9.9.719.1.15.12.1.13
    cucsEquipmentFanModuleDn: 1.3.6.1.4.1.9.9.719.1.15.13.1.2
    cucsEquipmentFanModuleOperState: 1.3.6.1.4.1.9.9.719.1.15.13.1.7
    cucsEquipmentFanModuleStatsDn: 1.3.6.1.4.1.9.9.719.1.15.15.1.2
    cucsEquipmentFanModuleStatsAmbientTemp: 1.3.6.1.4.1.9.9.719.1.15.15.1.4
    cucsEquipmentFanStatsDn: 1.3.6.1.4.1.9.9.719.1.15.17.1.2
    cucsEquipmentFanStatsSpeed: 1.3.6.1.4.1.9.9.719.1.15.17.1.5
    cucsEquipmentFexDn: 1.3.6.1.4.1.9.9.719.1.15.19.1.2
    cucsEquipmentFexOperability: 1.3.6.1.4.1.9.9.719.1.15.19.1.22
    cucsEquipmentIOCardDn: 1.3.6.1.4.1.9.9.719.1.15.30.1.2
    cucsEquipmentIOCardOperability: 1.3.6.1.4.1.9.9.719.1.15.30.1.26
    cucsEquipmentIOCardStatsDn: 1.3.6.1.4.1.9.9.719.1.15.33.1.2
    cucsEquipmentIOCardStatsAmbientTemp: 1.3.6.1.4.1.9.9.719.1.15.33.1.4
    cucsEquipmentIOCardStatsTemp: 1.3.6.1.4.1.9.9.719.1.15.33.1.10
    cucsEquipmentPsuDn: 1.3.6.1.4.1.9.9.719.1.15.56.1.2
    cucsEquipmentPsuOperability: 1.3.6.1.4.1.9.9.719.1.15.56.1.8
    cucsEquipmentPsuPower: 1.3.6.1.4.1.9.9.719.1.15.56.1.10
    cucsEquipmentPsuPresence: 1.3.6.1.4.1.9.9.719.1.15.56.1.11
    cucsEquipmentPsuStatsDn: 1.3.6.1.4.1.9.9.719.1.15.60.1.2
    cucsEquipmentPsuStatsAmbientTemp: 1.3.6.1.4.1.9.9.719.1.15.60.1.4
    cucsEquipmentRackUnitPsuStatsDn: 1.3.6.1.4.1.9.9.719.1.15.63.1.2
    cucsEquipmentRackUnitPsuStatsAmbientTemp: 1.3.6.1.4.1.9.9.719.1.15.63.1.4
    cucsEquipmentSwitchCardDn: 1.3.6.1.4.1.9.9.719.1.15.70.1.2
    cucsEquipmentSwitchCardOperability: 1.3.6.1.4.1.9.9.719.1.15.70.1.10
    cucsEquipmentRackUnitFanStatsDn: 1.3.6.1.4.1.9.9.719.1.15.71.1.2
    cucsEquipmentRackUnitFanStatsSpeed: 1.3.6.1.4.1.9.9.719.1.15.71.1.5
    cucsEquipmentNetworkElementFanStatsDn: 1.3.6.1.4.1.9.9.719.1.15.86.1.2
    cucsEquipmentNetworkElementFanStatsSpeed: 1.3.6.1.4.1.9.9.719.1.15.86.1.10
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
    cucsStorageControllerDn: 1.3.6.1.4.1.9.9.719.1.45.1.1.2
    cucsStorageControllerOperability: 1.3.6.1.4.1.9.9.719.1.45.1.1.7
    cucsStorageLocalDiskDn: 1.3.6.1.4.1.9.9.719.1.45.4.1.2
    cucsStorageLocalDiskOperability: 1.3.6.1.4.1.9.9.719.1.45.4.1.9
    cucsStorageLocalDiskDiskState: 1.3.6.1.4.1.9.9.719.1.45.4.1.18
    cucsStorageLocalLunDn: 1.3.6.1.4.1.9.9.719.1.45.8.1.2
    cucsStorageLocalLunOperability: 1.3.6.1.4.1.9.9.719.1.45.8.1.9
    cucsStorageRaidBatteryDn: 1.3.6.1.4.1.9.9.719.1.45.11.1.2
    cucsStorageRaidBatteryOperability: 1.3.6.1.4.1.9.9.719.1.45.11.1.9
    cucsStorageFlexFlashCardDn: 1.3.6.1.4.1.9.9.719.1.45.34.1.2
    cucsStorageFlexFlashCardOperability: 1.3.6.1.4.1.9.9.719.1.45.34.1.17
    cucsStorageDiskEnvStatsDn: 1.3.6.1.4.1.9.9.719.1.45.50.1.2
    cucsStorageDiskEnvStatsTemperature: 1.3.6.1.4.1.9.9.719.1.45.50.1.6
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
    # A disk that is offline, rebuilds, is bad or predicts its failure may still be called operable.
    value: "cucsStorageLocalDiskOperability == 1 && (oneOf(cucsStorageLocalDiskDiskState, 6, 7, 9, 10, 11, 16) ?? false) ? 3 : cucsStorageLocalDiskOperability"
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
  - {
      <<: *operable,
      kind: enclosure_status,
      value: cucsStorageControllerOperability,
      name: "replace(cucsStorageControllerDn, place, '')",
      partial: true,
    }
  - {
      <<: *operable,
      kind: enclosure_status,
      value: cucsComputeBladeOperability,
      name: "replace(cucsComputeBladeDn, place, '')",
      partial: true,
    }
  - {
      <<: *operable,
      kind: enclosure_status,
      value: cucsEquipmentChassisOperability,
      name: "replace(cucsEquipmentChassisDn, place, '')",
      partial: true,
    }
  - {
      <<: *operable,
      kind: enclosure_status,
      value: cucsEquipmentIOCardOperability,
      name: "replace(cucsEquipmentIOCardDn, place, '')",
      partial: true,
    }
  - {
      <<: *operable,
      kind: enclosure_status,
      value: cucsEquipmentFexOperability,
      name: "replace(cucsEquipmentFexDn, place, '')",
      partial: true,
    }
  - {
      <<: *operable,
      kind: enclosure_status,
      value: cucsEquipmentSwitchCardOperability,
      name: "replace(cucsEquipmentSwitchCardDn, place, '')",
      partial: true,
    }
  - {
      <<: *operable,
      kind: battery_status,
      value: cucsComputeRtcBatteryOperability,
      name: "replace(cucsComputeRtcBatteryDn, place, '')",
      partial: true,
    }
  - {
      <<: *operable,
      kind: physical_disk_status,
      value: cucsStorageFlexFlashCardOperability,
      name: "replace(cucsStorageFlexFlashCardDn, place, '')",
      partial: true,
    }
  - {
      kind: temperature,
      value: "except(cucsComputeMbTempStatsFmTempSenIo, 0)",
      name: "replace(cucsComputeMbTempStatsDn, place, '') + ' front'",
      partial: true,
    }
  - {
      kind: temperature,
      value: "except(cucsComputeMbTempStatsFmTempSenRear, 0)",
      name: "replace(cucsComputeMbTempStatsDn, place, '') + ' rear'",
      partial: true,
    }
  - {
      kind: temperature,
      value: "except(cucsComputeIOHubEnvStatsTemperature, 0)",
      name: "replace(cucsComputeIOHubEnvStatsDn, place, '')",
      partial: true,
    }
  - {
      kind: temperature,
      value: "except(cucsEquipmentIOCardStatsAmbientTemp, 0)",
      name: "replace(cucsEquipmentIOCardStatsDn, place, '') + ' ambient'",
      partial: true,
    }
  - {
      kind: temperature,
      value: "except(cucsEquipmentIOCardStatsTemp, 0)",
      name: "replace(cucsEquipmentIOCardStatsDn, place, '')",
      partial: true,
    }
  - {
      kind: temperature,
      value: "except(cucsEquipmentFanModuleStatsAmbientTemp, 0)",
      name: "replace(cucsEquipmentFanModuleStatsDn, place, '')",
      partial: true,
    }
  - {
      kind: temperature,
      value: "except(cucsEquipmentPsuStatsAmbientTemp, 0)",
      name: "replace(cucsEquipmentPsuStatsDn, place, '')",
      partial: true,
    }
  - {
      kind: temperature,
      value: "except(cucsEquipmentRackUnitPsuStatsAmbientTemp, 0)",
      name: "replace(cucsEquipmentRackUnitPsuStatsDn, place, '')",
      partial: true,
    }
  - {
      kind: temperature,
      value: "except(cucsStorageDiskEnvStatsTemperature, 0)",
      name: "replace(cucsStorageDiskEnvStatsDn, place, '')",
      partial: true,
    }
  - {
      kind: fan_speed,
      value: cucsEquipmentFanStatsSpeed,
      name: "replace(cucsEquipmentFanStatsDn, place, '')",
      partial: true,
    }
  - {
      kind: fan_speed,
      value: cucsEquipmentRackUnitFanStatsSpeed,
      name: "replace(cucsEquipmentRackUnitFanStatsDn, place, '')",
      partial: true,
    }
  - {
      kind: fan_speed,
      value: cucsEquipmentNetworkElementFanStatsSpeed,
      name: "replace(cucsEquipmentNetworkElementFanStatsDn, place, '')",
      partial: true,
    }
