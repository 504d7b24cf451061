vendor: IP Infusion
description: OcNOS
enterprises: [36673]
objects:
  IPI-CMM-CHASSIS-MIB:
    cmmStackUnitModelName: 1.3.6.1.4.1.36673.100.1.2.1.1.2
    cmmStackUnitSerialNumber: 1.3.6.1.4.1.36673.100.1.2.1.1.3
    cmmTransTemperature: 1.3.6.1.4.1.36673.100.1.2.3.1.2
    cmmTransTempAlertThresholdMin: 1.3.6.1.4.1.36673.100.1.2.3.1.3
    cmmTransTempAlertThresholdMax: 1.3.6.1.4.1.36673.100.1.2.3.1.4
    cmmTransTempCriticalThresholdMin: 1.3.6.1.4.1.36673.100.1.2.3.1.5
    cmmTransTempCriticalThresholdMax: 1.3.6.1.4.1.36673.100.1.2.3.1.6
    cmmTransVoltage: 1.3.6.1.4.1.36673.100.1.2.3.1.7
    cmmTransLaserBiasCurrent: 1.3.6.1.4.1.36673.100.1.2.3.1.12
    cmmTransTxPower: 1.3.6.1.4.1.36673.100.1.2.3.1.17
    cmmTransTxPowerAlertThresholdMin: 1.3.6.1.4.1.36673.100.1.2.3.1.18
    cmmTransTxPowerAlertThresholdMax: 1.3.6.1.4.1.36673.100.1.2.3.1.19
    cmmTransTxPowerCriticalThresholdMin: 1.3.6.1.4.1.36673.100.1.2.3.1.20
    cmmTransTxPowerCriticalThresholdMax: 1.3.6.1.4.1.36673.100.1.2.3.1.21
    cmmTransRxPower: 1.3.6.1.4.1.36673.100.1.2.3.1.22
    cmmTransRxPowerAlertThresholdMin: 1.3.6.1.4.1.36673.100.1.2.3.1.23
    cmmTransRxPowerAlertThresholdMax: 1.3.6.1.4.1.36673.100.1.2.3.1.24
    cmmTransRxPowerCriticalThresholdMin: 1.3.6.1.4.1.36673.100.1.2.3.1.25
    cmmTransRxPowerCriticalThresholdMax: 1.3.6.1.4.1.36673.100.1.2.3.1.26
    cmmSysRamTotalMem: 1.3.6.1.4.1.36673.100.1.2.4.1.1
    cmmSysRamUsedMem: 1.3.6.1.4.1.36673.100.1.2.4.1.2
    cmmStackUnitCpuUtilization: 1.3.6.1.4.1.36673.100.1.2.5.1.9
    cmmSysPowerSupplyOperStatus: 1.3.6.1.4.1.36673.100.1.2.6.1.2
    cmmFanRpm: 1.3.6.1.4.1.36673.100.1.2.9.1.2
    cmmFanStatus: 1.3.6.1.4.1.36673.100.1.2.9.1.5
    cmmSysTemperatureValue: 1.3.6.1.4.1.36673.100.1.2.10.1.3
    cmmSysPsu1Status: 1.3.6.1.4.1.36673.100.1.2.11.1.1
    cmmSysPsu2Status: 1.3.6.1.4.1.36673.100.1.2.11.1.3
    cmmSysFanStatus: 1.3.6.1.4.1.36673.100.1.2.11.1.9
    cmmSysDiskStatus: 1.3.6.1.4.1.36673.100.1.2.11.1.13
    cmmSysTemperatureStatus: 1.3.6.1.4.1.36673.100.1.2.11.1.14
    cmmSwitchTemperatureValue: 1.3.6.1.4.1.36673.100.1.2.13.1.2
  IPI-CMM-IPMI-MIB:
    cmmIpmiDeviceSensorName: 1.3.6.1.4.1.36673.100.1.5.1.1.2
    cmmIpmiDeviceSensorValue: 1.3.6.1.4.1.36673.100.1.5.1.1.3
    cmmIpmiDeviceSensorUnits: 1.3.6.1.4.1.36673.100.1.5.1.1.4
cached: [cmmIpmiDeviceSensorUnits]
let:
  module: "'Transceiver ' + arc(2)"
  lane: module + ' lane ' + arc(3)
device:
  model:
    - first(cmmStackUnitModelName)
    - match(sysDescr, 'Hardware Model:([^,]+)')
  version: match(sysDescr, 'OcNOS,(\S+)')
  serial: first(cmmStackUnitSerialNumber)
readings:
  # Values from -100000 down stand for "no light", "unavailable" and "not applicable".
  - &state
    kind: power_supply_status
    value: cmmSysPsu1Status
    name: PSU 1
    ok: [normal(1)]
    degraded: [minor-fault(2)]
    failed: [major-fault(3)]
    left_out: [unknown(4)]
  - { <<: *state, kind: power_supply_status, value: cmmSysPsu2Status, name: PSU 2 }
  - { <<: *state, kind: temperature_status, value: cmmSysTemperatureStatus, name: System }
  - { <<: *state, kind: physical_disk_status, value: cmmSysDiskStatus, name: Disk }
  - kind: fan_status
    value: cmmFanStatus
    name: "'Fan ' + arcs(2, 3)"
    ok: [running(2)]
    failed: [faulty(3), stalled(4)]
    absent: [notpresent(1)]
    left_out: [not-applicable(-100002)]
  - { <<: *state, kind: fan_status, value: cmmSysFanStatus, name: Fans, fallback: true }
  - &sensor
    kind: temperature
    value: cmmIpmiDeviceSensorValue / 1000
    when: cmmIpmiDeviceSensorUnits == 'degrees C'
    unless: cmmIpmiDeviceSensorValue <= -100000
    name: cmmIpmiDeviceSensorName
  - { <<: *sensor, kind: voltage, when: cmmIpmiDeviceSensorUnits == 'Volts' }
  - { <<: *sensor, kind: current, when: cmmIpmiDeviceSensorUnits == 'Amps' }
  - { <<: *sensor, kind: power, when: cmmIpmiDeviceSensorUnits == 'Watts' }
  - { <<: *sensor, kind: fan_speed, when: cmmIpmiDeviceSensorUnits == 'RPM' }
  - { kind: fan_speed, value: cmmFanRpm, when: cmmFanRpm >= 0, name: "'Fan ' + arcs(2, 3)", fallback: true }
  - kind: temperature
    value: cmmSwitchTemperatureValue / 100
    when: cmmSwitchTemperatureValue > -100000
    name: "'Switch chip ' + arc(2)"
    partial: true
  # The MIB's critical thresholds are the inner pair, and its alert thresholds the outer.
  - kind: temperature
    value: cmmTransTemperature / 100
    when: arc(3) == 1 && cmmTransTemperature > -100000
    name: module
    limits:
      low_critical: cmmTransTempAlertThresholdMin / 100
      low_degraded: cmmTransTempCriticalThresholdMin / 100
      high_degraded: cmmTransTempCriticalThresholdMax / 100
      high_critical: cmmTransTempAlertThresholdMax / 100
    partial: true
  - kind: voltage
    value: cmmTransVoltage / 1000
    when: arc(3) == 1 && cmmTransVoltage > 0
    name: module
    partial: true
  - kind: current
    value: cmmTransLaserBiasCurrent / 1000000
    when: cmmTransLaserBiasCurrent > 0
    name: lane
    partial: true
  - kind: optical_receive
    value: cmmTransRxPower / 1000
    when: cmmTransRxPower > -100000
    name: lane
    limits:
      low_critical: cmmTransRxPowerAlertThresholdMin / 1000
      low_degraded: cmmTransRxPowerCriticalThresholdMin / 1000
      high_degraded: cmmTransRxPowerCriticalThresholdMax / 1000
      high_critical: cmmTransRxPowerAlertThresholdMax / 1000
  - kind: optical_transmit
    value: cmmTransTxPower / 1000
    when: cmmTransTxPower > -100000
    name: lane
    limits:
      low_critical: cmmTransTxPowerAlertThresholdMin / 1000
      low_degraded: cmmTransTxPowerCriticalThresholdMin / 1000
      high_degraded: cmmTransTxPowerCriticalThresholdMax / 1000
      high_critical: cmmTransTxPowerAlertThresholdMax / 1000
  - {
      kind: cpu,
      value: cmmStackUnitCpuUtilization / 10000,
      when: cmmStackUnitCpuUtilization >= 0,
      unless: count(hrProcessorLoad) > 0,
    }
  - kind: memory
    value: cmmSysRamUsedMem / 100
    total: cmmSysRamTotalMem * 2 ** 20
    when: cmmSysRamUsedMem >= 0
    unless: has(memTotalReal) || count(hrStorageSize) > 0
  - {
      kind: temperature,
      value: cmmSysTemperatureValue / 100,
      when: cmmSysTemperatureValue > -100000,
      name: "'Sensor ' + arc(2)",
      fallback: true,
    }
  - kind: power_supply_status
    value: cmmSysPowerSupplyOperStatus
    name: "'PSU ' + arc(2)"
    ok: [running(2)]
    failed: [faulty(3)]
    absent: [notpresent(1)]
    left_out: [not-applicable(-100002)]
    fallback: true
