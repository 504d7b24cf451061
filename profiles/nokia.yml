vendor: Nokia
description: SR OS and SR Linux routers
enterprises: [6527]
objects:
  TIMETRA-SYSTEM-MIB:
    sgiCpuUsage: 1.3.6.1.4.1.6527.3.1.2.1.1.1
    sgiMemoryUsed: 1.3.6.1.4.1.6527.3.1.2.1.1.2
    sgiMemoryAvailable: 1.3.6.1.4.1.6527.3.1.2.1.1.3
    sgiKbMemoryUsed: 1.3.6.1.4.1.6527.3.1.2.1.1.9
    sgiKbMemoryAvailable: 1.3.6.1.4.1.6527.3.1.2.1.1.10
    sgiKbMemoryPoolAllocated: 1.3.6.1.4.1.6527.3.1.2.1.1.11
    tmnxCardCpuResMonCpuIdle: 1.3.6.1.4.1.6527.3.1.2.1.27.1.1.1.3
    tmnxCardMemResMemoryAvailable: 1.3.6.1.4.1.6527.3.1.2.1.27.1.2.1.2
    tmnxCardMemResPoolsAllocated: 1.3.6.1.4.1.6527.3.1.2.1.27.1.2.1.3
  TIMETRA-CHASSIS-MIB:
    tmnxChassisType: 1.3.6.1.4.1.6527.3.1.2.2.1.3.1.4
    tmnxChassisOverTempState: 1.3.6.1.4.1.6527.3.1.2.2.1.3.1.24
    tmnxChassisFanOperStatus: 1.3.6.1.4.1.6527.3.1.2.2.1.4.1.2
    tmnxChassisPowerSupply1Status: 1.3.6.1.4.1.6527.3.1.2.2.1.5.1.6
    tmnxChassisTypeName: 1.3.6.1.4.1.6527.3.1.2.2.1.6.1.2
    tmnxHwSerialNumber: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.5
    tmnxHwClass: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.7
    tmnxHwName: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.8
    tmnxHwAdminState: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.15
    tmnxHwOperState: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.16
    tmnxHwTempSensor: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.17
    tmnxHwTemperature: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.18
    tmnxHwTempThreshold: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.19
    tmnxHwOverTempStatus: 1.3.6.1.4.1.6527.3.1.2.2.1.8.1.36
    tmnxPhysChassisFanOperStatus: 1.3.6.1.4.1.6527.3.1.2.2.1.24.1.1.2
    tmnxPhysChassPowerSup1Status: 1.3.6.1.4.1.6527.3.1.2.2.1.24.2.1.6
    tmnxEsaStatsPowerSupply1Status: 1.3.6.1.4.1.6527.3.1.2.2.3.74.1.15
    tmnxEsaStatsPowerSupply2Status: 1.3.6.1.4.1.6527.3.1.2.2.3.74.1.16
    tmnxEsaStatsPowerSupply1Temp: 1.3.6.1.4.1.6527.3.1.2.2.3.74.1.17
    tmnxEsaStatsPowerSupply2Temp: 1.3.6.1.4.1.6527.3.1.2.2.3.74.1.18
    tmnxEsaStatsFanStatus: 1.3.6.1.4.1.6527.3.1.2.2.3.74.1.20
    tmnxEsaStatsCpu1Temperature: 1.3.6.1.4.1.6527.3.1.2.2.3.74.1.24
    tmnxEsaStatsCpu2Temperature: 1.3.6.1.4.1.6527.3.1.2.2.3.74.1.25
    tmnxEsaStatsNic1Temperature: 1.3.6.1.4.1.6527.3.1.2.2.3.74.1.35
    tmnxEsaStatsNic2Temperature: 1.3.6.1.4.1.6527.3.1.2.2.3.74.1.36
  TIMETRA-PORT-MIB:
    tmnxDDMTemperature: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.1
    tmnxDDMTempLowWarning: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.2
    tmnxDDMTempLowAlarm: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.3
    tmnxDDMTempHiWarning: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.4
    tmnxDDMTempHiAlarm: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.5
    tmnxDDMSupplyVoltage: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.6
    tmnxDDMTxBiasCurrent: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.11
    tmnxDDMTxOutputPower: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.16
    tmnxDDMRxOpticalPower: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.21
    tmnxDDMRxOpticalPowerLowWarning: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.22
    tmnxDDMRxOpticalPowerLowAlarm: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.23
    tmnxDDMRxOpticalPowerHiWarning: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.24
    tmnxDDMRxOpticalPowerHiAlarm: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.25
    tmnxDDMExternallyCalibrated: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.40
    tmnxDDMExtCalRxPower1: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.44
    tmnxDDMExtCalTxPowerSlope: 1.3.6.1.4.1.6527.3.1.2.2.4.31.1.48
    tmnxDDMLaneTxBiasCurrent: 1.3.6.1.4.1.6527.3.1.2.2.4.66.1.7
    tmnxDDMLaneTxOutputPower: 1.3.6.1.4.1.6527.3.1.2.2.4.66.1.12
    tmnxDDMLaneRxOpticalPower: 1.3.6.1.4.1.6527.3.1.2.2.4.66.1.17
  ALU-MICROWAVE-MIB:
    aluMwRadioTemperature: 1.3.6.1.4.1.6527.6.1.2.2.7.1.6.1.12
cached: [tmnxHwClass, tmnxDDMExternallyCalibrated, tmnxDDMExtCalRxPower1, tmnxDDMExtCalTxPowerSlope]
let:
  # SR Linux names a part by its number alone.
  part: "matches(tmnxHwName, '^\\w\\d?$') ? (pick(tmnxHwClass, 5, 'PSU ', 6, 'Fan ') ?? 'Slot ') + tmnxHwName : tmnxHwName"
  port: ifName[arc(2)] ?? 'Port ' + arc(2)
  appliance: "'ESA ' + index"
  # An externally calibrated module gives raw counts, unless its factors are 1 (as a float, and in 256ths).
  isRaw: tmnxDDMExternallyCalibrated == 1 && (tmnxDDMExtCalRxPower1 != 1065353216 || tmnxDDMExtCalTxPowerSlope != 256)
  hasLanes: count(tmnxDDMLaneRxOpticalPower, true, index) > 0
  memoryUsed: sgiKbMemoryPoolAllocated ?? sgiKbMemoryUsed
device:
  model:
    - tmnxChassisTypeName[first(tmnxChassisType)]
    - match(sysDescr, '^SRLinux-\S+ (.+?) Copyright')
  version:
    - match(sysDescr, 'TiMOS-\w-(\S+)')
    - match(sysDescr, '^SRLinux-(\S+)')
  serial: tmnxHwSerialNumber[find(tmnxHwClass, 3)]
readings:
  - { kind: cpu, value: sgiCpuUsage / 100 }
  - kind: memory
    used: memoryUsed * 1024 ?? sgiMemoryUsed
    free: sgiKbMemoryAvailable * 1024 ?? sgiMemoryAvailable
  - kind: temperature
    value: except(tmnxHwTemperature, -128, -1)
    name: part
    unless: tmnxHwTempSensor == 2
    limits:
      high_critical: except(tmnxHwTempThreshold, -128, -1, 0)
  - &state
    kind: fan_status
    value: tmnxPhysChassisFanOperStatus
    name: "'Fan ' + arc(-1)"
    fallback: true
    ok: [deviceStateOk(3)]
    failed: [deviceStateFailed(4), deviceStateOutOfService(5)]
    absent: [deviceNotEquipped(2)]
    left_out:
      [
        deviceStateUnknown(1),
        deviceNotProvisioned(6),
        deviceNotApplicable(7),
        deviceFormatting(8),
        deviceSecureErase(9),
      ]
  - { <<: *state, kind: fan_status, value: tmnxChassisFanOperStatus }
  - &state2
    kind: power_supply_status
    value: tmnxHwOperState
    name: part
    when: tmnxHwClass == 5
    disabled: tmnxHwAdminState == 3
    ok: [inService(2), inServiceUpgrade(12), inServiceDowngrade(13)]
    failed: [outOfService(3), failed(5)]
    absent: [empty(7), provisioned(8)]
    left_out:
      [
        unknown(1),
        diagnosing(4),
        booting(6),
        unprovisioned(9),
        upgrade(10),
        downgrade(11),
        resetPending(14),
        softReset(15),
        preExtension(16),
        downloading(17),
        powerSave(18),
      ]
  # Fabric, control, I/O and media cards.
  - { <<: *state2, kind: enclosure_status, when: "oneOf(tmnxHwClass, 8, 9, 10, 11, 15, 22, 23, 24)" }
  - { <<: *state2, kind: fan_status, when: tmnxHwClass == 6, fallback: true }
  - <<: *state
    kind: power_supply_status
    value: tmnxPhysChassPowerSup1Status
    name: "'Power feed ' + arc(-1)"
  - <<: *state
    kind: power_supply_status
    value: tmnxChassisPowerSupply1Status
    name: "'Power feed ' + arc(-1)"
  - kind: temperature_status
    value: tmnxChassisOverTempState
    name: "'Chassis ' + index"
    ok: [stateOk(1)]
    failed: [stateOverTemp(2)]
  - kind: temperature_status
    value: tmnxHwOverTempStatus
    name: part
    ok: [ok(1)]
    failed: [overTemp(2)]
    left_out: [notApplicable(0)]
    fallback: true
  # The last arc is the seconds that the average covers.
  - { kind: cpu, value: 1 - tmnxCardCpuResMonCpuIdle / 10000, when: arc(3) == 60, name: "'Card ' + arc(2)" }
  - kind: memory
    used: tmnxCardMemResPoolsAllocated * 1024
    free: tmnxCardMemResMemoryAvailable * 1024
    name: "'Card ' + arc(2)"
  - &voltage
    kind: voltage
    value: except(tmnxDDMSupplyVoltage, 0) / 10000
    unless: isRaw
    interface: port
  - <<: *voltage
    kind: temperature
    value: except(tmnxDDMTemperature, 0) / 256
    limits:
      low_critical: tmnxDDMTempLowAlarm / 256
      low_degraded: tmnxDDMTempLowWarning / 256
      high_degraded: tmnxDDMTempHiWarning / 256
      high_critical: tmnxDDMTempHiAlarm / 256
  - { <<: *voltage, kind: current, value: "except(tmnxDDMTxBiasCurrent, 0) / 500000" }
  - { <<: *voltage, kind: optical_transmit, value: "fromMilliwatts(except(tmnxDDMTxOutputPower, 0) / 10000)" }
  - <<: *voltage
    kind: optical_receive
    value: fromMilliwatts(tmnxDDMRxOpticalPower / 10000)
    unless: hasLanes || tmnxDDMSupplyVoltage == 0 || isRaw
    limits:
      low_critical: fromMilliwatts(tmnxDDMRxOpticalPowerLowAlarm / 10000)
      low_degraded: fromMilliwatts(tmnxDDMRxOpticalPowerLowWarning / 10000)
      high_degraded: fromMilliwatts(tmnxDDMRxOpticalPowerHiWarning / 10000)
      high_critical: fromMilliwatts(tmnxDDMRxOpticalPowerHiAlarm / 10000)
  - &current
    kind: current
    value: tmnxDDMLaneTxBiasCurrent / 500000
    name: port + ' lane ' + arc(3)
    interface: port
  - { <<: *current, kind: optical_transmit, value: fromMilliwatts(tmnxDDMLaneTxOutputPower / 10000) }
  - { <<: *current, kind: optical_receive, value: fromMilliwatts(tmnxDDMLaneRxOpticalPower / 10000) }
  - { kind: temperature, value: "except(aluMwRadioTemperature, 0)", name: "'Radio ' + port" }
  - &state3
    kind: fan_status
    value: tmnxEsaStatsFanStatus
    name: appliance + ' fans'
    ok: [ok(2)]
    degraded: [degraded(3)]
    failed: [failed(4)]
    left_out: [unknown(1), unsupported(5)]
  - <<: *state3
    kind: power_supply_status
    value: tmnxEsaStatsPowerSupply1Status
    name: appliance + ' PSU 1'
  - <<: *state3
    kind: power_supply_status
    value: tmnxEsaStatsPowerSupply2Status
    name: appliance + ' PSU 2'
  - { kind: temperature, value: "except(tmnxEsaStatsCpu1Temperature, 0)", name: appliance + ' CPU 1' }
  - { kind: temperature, value: "except(tmnxEsaStatsCpu2Temperature, 0)", name: appliance + ' CPU 2' }
  - { kind: temperature, value: "except(tmnxEsaStatsNic1Temperature, 0)", name: appliance + ' NIC 1' }
  - { kind: temperature, value: "except(tmnxEsaStatsNic2Temperature, 0)", name: appliance + ' NIC 2' }
  - { kind: temperature, value: "except(tmnxEsaStatsPowerSupply1Temp, 0)", name: appliance + ' PSU 1' }
  - { kind: temperature, value: "except(tmnxEsaStatsPowerSupply2Temp, 0)", name: appliance + ' PSU 2' }
