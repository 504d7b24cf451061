vendor: Raisecom
description: ROS switches and demarcation devices
enterprises: [8886]
objects:
  RAISECOM-SYSTEM-MIB:
    raisecomTotalCPUUtilization: 1.3.6.1.4.1.8886.1.1.1.3.1.2.1.2
    raisecomMemoryTotal: 1.3.6.1.4.1.8886.1.1.3.2.1
    raisecomMemoryAvailable: 1.3.6.1.4.1.8886.1.1.3.2.2
    raisecomTemperatureValue: 1.3.6.1.4.1.8886.1.1.4.2.1
    raisecomTemperatureThresholdLow: 1.3.6.1.4.1.8886.1.1.4.2.5
    raisecomTemperatureThresholdHigh: 1.3.6.1.4.1.8886.1.1.4.2.6
    raisecomVoltValue: 1.3.6.1.4.1.8886.1.1.4.3.1.1.3
  RAISECOM-FANMONITOR-MIB:
    raisecomFanSpeedValue: 1.3.6.1.4.1.8886.1.1.5.2.2.1.2
    raisecomFanWorkState: 1.3.6.1.4.1.8886.1.1.5.2.2.1.3
  RAISECOM-POWERMONITOR-MIB:
    raisecomPowerStatus: 1.3.6.1.4.1.8886.1.24.2.1.1.6
  # In no MIB that was at hand; the names are ours
  switchVersion: 1.3.6.1.4.1.8886.6.1.1.1.1
  switchModel: 1.3.6.1.4.1.8886.6.1.1.1.2
  switchSerial: 1.3.6.1.4.1.8886.6.1.1.1.14
  ROSMGMT-SYSTEM-MIB:
    rosMgmtCpuUtilization: 1.3.6.1.4.1.8886.60.1.1.1.2.1.1.1.3
  ROSMGMT-MEMORY-MIB:
    rosMgmtMemoryTotal: 1.3.6.1.4.1.8886.60.1.3.1.1.1
    rosMgmtMemoryAvailable: 1.3.6.1.4.1.8886.60.1.3.1.1.2
  ROSMGMT-OPTICAL-TRANSCEIVER-MIB:
    rosMgmtOpticalTransceiverParameterValue: 1.3.6.1.4.1.8886.60.18.1.2.2.1.1.2
    rosMgmtOpticalTransceiverDDMValidStatus: 1.3.6.1.4.1.8886.60.18.1.2.2.1.1.12
  ROSMGMT-VERSION-MIB:
    rosMgmtRosVersion: 1.3.6.1.4.1.8886.60.131.1.1.1
    rosMgmtSerialNumber: 1.3.6.1.4.1.8886.60.131.1.1.4
    rosMgmtProductVersion: 1.3.6.1.4.1.8886.60.131.1.1.6
device:
  model: [rosMgmtProductVersion, switchModel]
  version:
    - rosMgmtRosVersion
    - switchVersion
    - match(sysDescr, 'Version (\S+?)\.\(')
  serial: [rosMgmtSerialNumber, switchSerial]
readings:
  # The first arc of the index is the period, and 3 is a minute.
  - { kind: cpu, value: rosMgmtCpuUtilization / 100, when: arc(1) == 3, name: CPU }
  - { kind: cpu, value: raisecomTotalCPUUtilization / 100, when: index == 3, name: CPU, fallback: true }
  - { kind: memory, total: rosMgmtMemoryTotal * 1024, free: rosMgmtMemoryAvailable * 1024 }
  - { kind: memory, total: raisecomMemoryTotal, free: raisecomMemoryAvailable, fallback: true }
  - kind: temperature
    value: raisecomTemperatureValue
    name: System
    limits:
      low_degraded: raisecomTemperatureThresholdLow
      high_degraded: raisecomTemperatureThresholdHigh
  - { kind: voltage, value: raisecomVoltValue / 1000 }
  - { kind: fan_speed, value: raisecomFanSpeedValue }
  - { kind: fan_status, value: raisecomFanWorkState, ok: [normal(1)], failed: [abnormal(2)] }
  # The MIB does not say whether offline(1) is an empty bay or a dead supply.
  - {
      kind: power_supply_status,
      value: raisecomPowerStatus,
      ok: [online(2), power-on(3)],
      absent: [offline(1)],
    }
  - &optic
    kind: temperature
    value: rosMgmtOpticalTransceiverParameterValue / 1000
    when: arc(2) == 1
    unless: rosMgmtOpticalTransceiverDDMValidStatus == 2
    interface: ifName[arc(1)] ?? ifDescr[arc(1)]
  - { <<: *optic, kind: optical_transmit, when: arc(2) == 3 }
  - { <<: *optic, kind: optical_receive, when: arc(2) == 4 }
  - { <<: *optic, kind: current, value: rosMgmtOpticalTransceiverParameterValue / 1000000, when: arc(2) == 2 }
