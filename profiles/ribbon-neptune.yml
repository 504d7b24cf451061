vendor: Ribbon
description: Neptune packet transport, formerly ECI
enterprises: [1286]
objects:
  NPT-SYSTEM-MIB:
    nptCardSerialNumber: 1.3.6.1.4.1.1286.5.1.1.2.1.3.1.5
    nptTransceiverPowerName: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.1.1.2
    nptLaservoltage: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.1.1.3
    nptLaserbiascurrent: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.1.1.4
    nptLasertemperature: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.1.1.5
    nptTxlaserpower: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.1.1.6
    nptRxlaserpower: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.1.1.7
    nptTransceiverPowerMultilaneName: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.2.1.3
    nptLaneTxLaserPower: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.2.1.4
    nptLaneRxLaserPower: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.2.1.5
    nptLaneLaserBiasCur: 1.3.6.1.4.1.1286.5.1.1.2.1.8.4.2.1.6
    nptChassisPowerObjectName: 1.3.6.1.4.1.1286.5.1.1.2.1.9.1.1.2
    nptChassisPowerCurrentInputDCVoltage: 1.3.6.1.4.1.1286.5.1.1.2.1.9.1.1.3
    nptChassisPowerCurrentInputDCCurrent: 1.3.6.1.4.1.1286.5.1.1.2.1.9.1.1.4
    nptChassisPowerCurrentPowerConsumption: 1.3.6.1.4.1.1286.5.1.1.2.1.9.1.1.9
    nptFanUnitStateRPM: 1.3.6.1.4.1.1286.5.1.1.2.1.10.2.1.4
    nptCardName: 1.3.6.1.4.1.1286.5.1.1.2.1.10.3.1.2
    nptTemperature: 1.3.6.1.4.1.1286.5.1.1.2.1.10.3.1.4
    nptHighAlarmThreshold: 1.3.6.1.4.1.1286.5.1.1.2.1.10.3.1.5
    nptHighWarnThreshold: 1.3.6.1.4.1.1286.5.1.1.2.1.10.3.1.6
let:
  port: match(nptTransceiverPowerName, 'port-name=(.+)')
  lanePort: match(nptTransceiverPowerMultilaneName, 'port-name=(.+)')
device:
  model: match(sysDescr, 'NPT-\w+')
  version: match(sysDescr, ', V([\d.-]+)')
  serial: first(nptCardSerialNumber)
readings:
  - kind: temperature
    value: nptTemperature / 10
    name: nptCardName
    limits:
      high_degraded: nptHighWarnThreshold / 10
      high_critical: nptHighAlarmThreshold / 10
  - { kind: fan_speed, value: nptFanUnitStateRPM, name: "'Slot ' + arc(1) + ' fan ' + arc(2)" }
  - { kind: voltage, value: nptChassisPowerCurrentInputDCVoltage / 100, name: nptChassisPowerObjectName }
  - { kind: current, value: nptChassisPowerCurrentInputDCCurrent / 100, name: nptChassisPowerObjectName }
  - { kind: power, value: nptChassisPowerCurrentPowerConsumption / 100, name: nptChassisPowerObjectName }
  # A module without diagnostics gives a voltage of 0, or a huge one.
  - &optic
    kind: voltage
    value: nptLaservoltage / 10
    when: nptLaservoltage > 0 && nptLaservoltage < 100
    interface: port
  - { <<: *optic, kind: temperature, value: nptLasertemperature / 10 }
  - { <<: *optic, kind: current, value: "except(nptLaserbiascurrent, 0) / 10000" }
  - { <<: *optic, kind: optical_transmit, value: nptTxlaserpower / 10 }
  - { <<: *optic, kind: optical_receive, value: nptRxlaserpower / 10 }
  - &lane
    kind: current
    value: except(nptLaneLaserBiasCur, 0) / 10000
    name: lanePort + ' lane ' + arc(2)
    interface: lanePort
  - { <<: *lane, kind: optical_transmit, value: nptLaneTxLaserPower / 10 }
  - { <<: *lane, kind: optical_receive, value: nptLaneRxLaserPower / 10 }
