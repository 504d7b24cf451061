vendor: Ruijie
description: Switches, routers and WLAN controllers with RGOS
enterprises: [4881]
objects:
  RUIJIE-SYSTEM-MIB:
    ruijieSystemSwVersion: 1.3.6.1.4.1.4881.1.1.10.2.1.1.2
    ruijieSystemTemperature: 1.3.6.1.4.1.4881.1.1.10.2.1.1.16
    ruijieSystemElectricalSourceIsNormal: 1.3.6.1.4.1.4881.1.1.10.2.1.1.18.1.2
    ruijieSystemElectricalSourceName: 1.3.6.1.4.1.4881.1.1.10.2.1.1.18.1.3
    ruijieSystemFanIsNormal: 1.3.6.1.4.1.4881.1.1.10.2.1.1.21.1.2
    ruijieSystemFanName: 1.3.6.1.4.1.4881.1.1.10.2.1.1.21.1.3
    ruijieSystemTemperatureName: 1.3.6.1.4.1.4881.1.1.10.2.1.1.23.1.2
    ruijieSystemTemperatureCurrent: 1.3.6.1.4.1.4881.1.1.10.2.1.1.23.1.3
    ruijieSystemTemperatureWarningVaule: 1.3.6.1.4.1.4881.1.1.10.2.1.1.23.1.4
    ruijieSystemTemperatureCritialVaule: 1.3.6.1.4.1.4881.1.1.10.2.1.1.23.1.5
    ruijieSystemSerialno: 1.3.6.1.4.1.4881.1.1.10.2.1.1.24
    ruijieSystemSysModel: 1.3.6.1.4.1.4881.1.1.10.2.1.1.26
    ruijieSystemElectricalInformationStatus: 1.3.6.1.4.1.4881.1.1.10.2.1.1.41.1.3
    ruijieSystemElectricalInformationInVoltage: 1.3.6.1.4.1.4881.1.1.10.2.1.1.41.1.11
    ruijieSystemElectricalInformationOutVoltage: 1.3.6.1.4.1.4881.1.1.10.2.1.1.41.1.13
    ruijieSystemElectricalInformationOutCurrent: 1.3.6.1.4.1.4881.1.1.10.2.1.1.41.1.14
    ruijieSystemElectricalInformationOutPower: 1.3.6.1.4.1.4881.1.1.10.2.1.1.41.1.15
    ruijieSystemElectricalInformationTemperature: 1.3.6.1.4.1.4881.1.1.10.2.1.1.41.1.16
    ruijieSystemFanStatus: 1.3.6.1.4.1.4881.1.1.10.2.1.1.43.1.4
    ruijieSystemFanStatusSpeed: 1.3.6.1.4.1.4881.1.1.10.2.1.1.43.1.6
    ruijieSystemMultipleTemperatureName: 1.3.6.1.4.1.4881.1.1.10.2.1.1.44.1.4
    ruijieSystemMultipleTemperatureCurrent: 1.3.6.1.4.1.4881.1.1.10.2.1.1.44.1.5
    ruijieSystemMultipleTemperatureWarning: 1.3.6.1.4.1.4881.1.1.10.2.1.1.44.1.6
    ruijieSystemMultipleTemperatureCritical: 1.3.6.1.4.1.4881.1.1.10.2.1.1.44.1.7
    ruijieSystemDeviceTemperatureName: 1.3.6.1.4.1.4881.1.1.10.2.1.1.76.1.5
    ruijieSystemDeviceTemperatureCurrent: 1.3.6.1.4.1.4881.1.1.10.2.1.1.76.1.6
    ruijieSystemDeviceTemperatureWarning: 1.3.6.1.4.1.4881.1.1.10.2.1.1.76.1.7
    ruijieSystemDeviceTemperatureCritical: 1.3.6.1.4.1.4881.1.1.10.2.1.1.76.1.8
  RUIJIE-ENTITY-MIB:
    ruijieDeviceInfoDescr: 1.3.6.1.4.1.4881.1.1.10.2.21.1.2.1.2
    ruijieDeviceSWVersion: 1.3.6.1.4.1.4881.1.1.10.2.21.1.2.1.8
    ruijieDeviceSerialNumber: 1.3.6.1.4.1.4881.1.1.10.2.21.1.2.1.10
    ruijieSlotInfoDesc: 1.3.6.1.4.1.4881.1.1.10.2.21.1.3.1.6
    ruijieSlotUserStatus: 1.3.6.1.4.1.4881.1.1.10.2.21.1.3.1.8
    ruijieSlotSoftwareStatus: 1.3.6.1.4.1.4881.1.1.10.2.21.1.3.1.9
    ruijieModuleTempState: 1.3.6.1.4.1.4881.1.1.10.2.21.1.4.1.3
    ruijiePowerState: 1.3.6.1.4.1.4881.1.1.10.2.21.1.5.1.3
    ruijieFanState: 1.3.6.1.4.1.4881.1.1.10.2.21.1.6.1.3
  RUIJIE-MEMORY-MIB:
    ruijieMemoryPoolCurrentUtilization: 1.3.6.1.4.1.4881.1.1.10.2.35.1.1.1.3
    ruijieMemoryPoolTotalSize: 1.3.6.1.4.1.4881.1.1.10.2.35.1.1.1.12
    ruijieMemoryPoolUsedSize: 1.3.6.1.4.1.4881.1.1.10.2.35.1.1.1.13
    ruijieNodeMemoryPoolName: 1.3.6.1.4.1.4881.1.1.10.2.35.1.2.1.2
    ruijieNodeMemoryPoolCurrentUtilization: 1.3.6.1.4.1.4881.1.1.10.2.35.1.2.1.3
    ruijieNodeMemoryPoolTotalSize: 1.3.6.1.4.1.4881.1.1.10.2.35.1.2.1.11
    ruijieNodeMemoryPoolUsedSize: 1.3.6.1.4.1.4881.1.1.10.2.35.1.2.1.12
  RUIJIE-PROCESS-MIB:
    ruijieCPUUtilization5Min: 1.3.6.1.4.1.4881.1.1.10.2.36.1.1.3
    ruijieNodeCPUTotalName: 1.3.6.1.4.1.4881.1.1.10.2.36.1.2.1.2
    ruijieNodeCPUTotal5min: 1.3.6.1.4.1.4881.1.1.10.2.36.1.2.1.5
  RUIJIE-FIBER-MIB:
    ruijieFiberPortDescr: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.2
    ruijieFiberTemp: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.17
    ruijieFiberVoltage: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.19
    ruijieFiberBias: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.21
    ruijieFiberRXpowerIntegerpart: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.31
    ruijieFiberRXpowerDecimalpart: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.32
    ruijieFiberTXpowerIntegerpart: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.51
    ruijieFiberTXpowerDecimalpart: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.52
    ruijieFiberRXpowerSign: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.66
    ruijieFiberTXpowerSign: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.71
    ruijieFiberRXpower: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.76
    ruijieFiberChannel1RXpower: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.77
    ruijieFiberTXpower: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.81
    ruijieFiberChannel1TXpower: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.82
    ruijieFiberRXpowerLowWarnThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.91
    ruijieFiberRXpowerHighWarnThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.92
    ruijieFiberRXpowerLowAlarmThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.93
    ruijieFiberRXpowerHighAlarmThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.94
    ruijieFiberTXpowerLowWarnThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.95
    ruijieFiberTXpowerHighWarnThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.96
    ruijieFiberTXpowerLowAlarmThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.97
    ruijieFiberTXpowerHighAlarmThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.98
    ruijieFiberTempHighWarnThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.154
    ruijieFiberTempHighAlarmThreshold: 1.3.6.1.4.1.4881.1.1.10.2.105.1.1.1.156
let:
  unit: "'Unit ' + arc(1)"
  supply: unit + ' PSU ' + arc(2)
  fan: unit + ' fan ' + arc(2) + '/' + arc(3)
  # The MIB has millivolts and milliwatts, but RGOS 11 gives volts and watts.
  outputScale: "ruijieSystemElectricalInformationOutVoltage > 1000 ? 1000 : 1"
  # RGOS 11 gives a light level as a sign, a whole part and hundredths.
  joined(sign, whole, hundredths): sign * (abs(except(whole, -100)) + hundredths / 100)
  dbm(x): except(x, -10000) / 100
  port: ruijieFiberPortDescr ?? portName
device:
  model:
    - ruijieSystemSysModel
    - first(ruijieDeviceInfoDescr)
    - ofChassis(entPhysicalModelName)
    - match(sysDescr, '\((.+?)\)')
  version: [ruijieSystemSwVersion, first(ruijieDeviceSWVersion)]
  serial: [first(ruijieDeviceSerialNumber), ruijieSystemSerialno]
readings:
  - { kind: cpu, value: ruijieNodeCPUTotal5min / 100, name: ruijieNodeCPUTotalName }
  - { kind: cpu, value: ruijieCPUUtilization5Min / 100, fallback: true }
  - kind: memory
    value: ruijieMemoryPoolCurrentUtilization / 100
    total: ruijieMemoryPoolTotalSize * 2 ** 20
    used: ruijieMemoryPoolUsedSize * 2 ** 20
    name: Memory
  - kind: memory
    value: ruijieNodeMemoryPoolCurrentUtilization / 100
    total: ruijieNodeMemoryPoolTotalSize * 2 ** 20
    used: ruijieNodeMemoryPoolUsedSize * 2 ** 20
    name: ruijieNodeMemoryPoolName
  - kind: temperature
    value: except(ruijieSystemMultipleTemperatureCurrent, 0, -255)
    name:
      [
        ruijieSystemMultipleTemperatureName,
        "unit + ' slot ' + arc(2) + ' ' + ruijieSystemMultipleTemperatureName",
      ]
    limits:
      high_degraded: ruijieSystemMultipleTemperatureWarning
      high_critical: ruijieSystemMultipleTemperatureCritical
  - kind: temperature
    value: except(ruijieSystemDeviceTemperatureCurrent, 0, -255)
    name: unit + ' slot ' + arc(2) + ' ' + ruijieSystemDeviceTemperatureName
    limits:
      high_degraded: ruijieSystemDeviceTemperatureWarning
      high_critical: ruijieSystemDeviceTemperatureCritical
    fallback: true
  - kind: temperature
    value: except(ruijieSystemTemperatureCurrent, 0, -255)
    name: ruijieSystemTemperatureName
    limits:
      high_degraded: ruijieSystemTemperatureWarningVaule
      high_critical: ruijieSystemTemperatureCritialVaule
  - { kind: temperature, value: "except(ruijieSystemTemperature, 0, -255)", name: System, fallback: true }
  - &supply
    kind: power_supply_status
    value: ruijieSystemElectricalInformationStatus
    name: supply
    ok: [existreadypower(3), normal(4)]
    failed: [existnopower(2), powerbutabnormal(5)]
    absent: [noexist(1)]
    left_out: [unknow(6)]
  - &older
    <<: *supply
    value: ruijieSystemElectricalSourceIsNormal
    name: ruijieSystemElectricalSourceName
    failed: [existnopower(2), powerbutabnormal(5), linefail(7)]
    fallback: true
  - kind: power_supply_status
    value: ruijiePowerState
    name: supply
    ok: [linkAndReadyForPower(3), linkAndPower(4)]
    failed: [linkAndNoPower(2), linkAndPowerAbnormal(5), linkAndLineFail(7)]
    absent: [noLink(1)]
    left_out: [linkAndUnknow(6)]
    fallback: true
  - { <<: *supply, kind: fan_status, value: ruijieSystemFanStatus, name: fan }
  - { <<: *older, kind: fan_status, value: ruijieSystemFanIsNormal, name: ruijieSystemFanName }
  - kind: fan_status
    value: ruijieFanState
    name: unit + ' fan ' + arc(2)
    ok: [work(1)]
    failed: [stop(2)]
    fallback: true
  - { kind: fan_speed, value: ruijieSystemFanStatusSpeed, name: fan, unless: ruijieSystemFanStatus == 1 }
  - kind: temperature_status
    value: ruijieModuleTempState
    name: unit + ' module ' + arc(2)
    unless: count(ruijieSystemMultipleTemperatureWarning) > 0
    ok: [tempNormal(1)]
    degraded: [tempWarning(2)]
  # The MIB names these codes in its description.
  - kind: enclosure_status
    value: ruijieSlotSoftwareStatus
    name: unit + ' ' + (ruijieSlotInfoDesc ?? 'slot ' + arc(2))
    disabled: ruijieSlotUserStatus == 2
    ok: [ok(1), master(7), backup(8)]
    degraded: [conflict(2), versionIncompatible(4), resetting(6)]
    failed: [cannotStartup(5), offline(11)]
    absent: [none(0), removed(3)]
    left_out: [uninstall(9), powerOff(10)]
  - &measured
    kind: temperature
    value: except(ruijieSystemElectricalInformationTemperature, 0, -255)
    name: supply
    when: ruijieSystemElectricalInformationOutVoltage > 0
  - <<: *measured
    kind: voltage
    value: except(ruijieSystemElectricalInformationInVoltage, 0)
    name: supply + ' input'
  - { <<: *measured, kind: voltage, value: ruijieSystemElectricalInformationOutVoltage / outputScale }
  - { <<: *measured, kind: current, value: ruijieSystemElectricalInformationOutCurrent / 1000 }
  - { <<: *measured, kind: power, value: ruijieSystemElectricalInformationOutPower / outputScale }
  - &optic
    kind: voltage
    value: ruijieFiberVoltage / 1000
    when: ruijieFiberVoltage > 0
    interface: port
  - { <<: *optic, kind: current, value: ruijieFiberBias / 1e6 }
  - <<: *optic
    kind: temperature
    value: except(ruijieFiberTemp, -100)
    limits:
      high_degraded: ruijieFiberTempHighWarnThreshold
      high_critical: ruijieFiberTempHighAlarmThreshold
  - <<: *optic
    kind: optical_receive
    value: >-
      dbm(ruijieFiberRXpower)
      ?? joined(ruijieFiberRXpowerSign, ruijieFiberRXpowerIntegerpart, ruijieFiberRXpowerDecimalpart)
      ?? dbm(ruijieFiberChannel1RXpower)
    limits:
      low_critical: dbm(ruijieFiberRXpowerLowAlarmThreshold)
      low_degraded: dbm(ruijieFiberRXpowerLowWarnThreshold)
      high_degraded: dbm(ruijieFiberRXpowerHighWarnThreshold)
      high_critical: dbm(ruijieFiberRXpowerHighAlarmThreshold)
  - <<: *optic
    kind: optical_transmit
    value: >-
      dbm(ruijieFiberTXpower)
      ?? joined(ruijieFiberTXpowerSign, ruijieFiberTXpowerIntegerpart, ruijieFiberTXpowerDecimalpart)
      ?? dbm(ruijieFiberChannel1TXpower)
    limits:
      low_critical: dbm(ruijieFiberTXpowerLowAlarmThreshold)
      low_degraded: dbm(ruijieFiberTXpowerLowWarnThreshold)
      high_degraded: dbm(ruijieFiberTXpowerHighWarnThreshold)
      high_critical: dbm(ruijieFiberTXpowerHighAlarmThreshold)
