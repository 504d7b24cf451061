vendor: Check Point
description: Gaia and SecurePlatform gateways and servers
enterprises: [2620]
objects:
  CHECKPOINT-MIB:
    fwNumConn: 1.3.6.1.4.1.2620.1.1.25.3
    svnVersion: 1.3.6.1.4.1.2620.1.6.4.1
    procUsage: 1.3.6.1.4.1.2620.1.6.7.2.4
    multiProcUsage: 1.3.6.1.4.1.2620.1.6.7.5.1.5
    raidVolumeState: 1.3.6.1.4.1.2620.1.6.7.7.1.1.6
    raidDiskState: 1.3.6.1.4.1.2620.1.6.7.7.2.1.9
    tempertureSensorName: 1.3.6.1.4.1.2620.1.6.7.8.1.1.2
    tempertureSensorValue: 1.3.6.1.4.1.2620.1.6.7.8.1.1.3
    tempertureSensorStatus: 1.3.6.1.4.1.2620.1.6.7.8.1.1.6
    fanSpeedSensorName: 1.3.6.1.4.1.2620.1.6.7.8.2.1.2
    fanSpeedSensorValue: 1.3.6.1.4.1.2620.1.6.7.8.2.1.3
    fanSpeedSensorUnit: 1.3.6.1.4.1.2620.1.6.7.8.2.1.4
    fanSpeedSensorStatus: 1.3.6.1.4.1.2620.1.6.7.8.2.1.6
    voltageSensorName: 1.3.6.1.4.1.2620.1.6.7.8.3.1.2
    voltageSensorValue: 1.3.6.1.4.1.2620.1.6.7.8.3.1.3
    voltageSensorStatus: 1.3.6.1.4.1.2620.1.6.7.8.3.1.6
    powerSupplyStatus: 1.3.6.1.4.1.2620.1.6.7.9.1.1.2
    svnApplianceSerialNumber: 1.3.6.1.4.1.2620.1.6.16.3
    svnApplianceProductName: 1.3.6.1.4.1.2620.1.6.16.7
cached: [fanSpeedSensorUnit]
device:
  model: svnApplianceProductName
  version: svnVersion
  serial: svnApplianceSerialNumber
readings:
  - { kind: cpu, value: procUsage / 100 }
  - { kind: cpu, value: avg(multiProcUsage) / 100, fallback: true }
  - { kind: sessions, value: fwNumConn, name: Connections }
  - kind: temperature
    value: except(number(tempertureSensorValue), 0)
    unless: tempertureSensorStatus == 2
    name: tempertureSensorName
  - { kind: voltage, value: voltageSensorValue, unless: voltageSensorStatus == 2, name: voltageSensorName }
  # Open servers also list duty cycles and presence flags here.
  - kind: fan_speed
    value: fanSpeedSensorValue
    when: fanSpeedSensorValue > 100 || matches(fanSpeedSensorUnit, '(?i)rpm')
    unless: fanSpeedSensorStatus == 2
    name: fanSpeedSensorName
  - kind: fan_status
    value: fanSpeedSensorStatus
    when: matches(fanSpeedSensorUnit, '(?i)rpm')
    name: fanSpeedSensorName
    ok: [0]
    failed: [1]
    left_out: [2]
  - kind: power_supply_status
    value: powerSupplyStatus
    name: "'PSU ' + arc(1)"
    ok: [Up, OK]
    failed: [Down]
    absent: [Dummy, Not Present]
  - kind: logical_disk_status
    value: raidVolumeState
    name: "'RAID volume ' + arc(1)"
    ok: [0]
    degraded: [1]
    failed: [2]
  - kind: physical_disk_status
    value: raidDiskState
    name: "'Disk ' + arc(1)"
    ok: [0, 4, 7, 8, 10, 15]
    degraded: [12]
    failed: [1, 2, 3, 9, 11, 13, 255]
    left_out: [5, 6]
  # Open servers flag every sensor that has no thresholds, and give it a value of 0.
  - &range
    kind: temperature_status
    value: tempertureSensorStatus
    unless: count(tempertureSensorStatus, tempertureSensorStatus == 0) == 0 || number(tempertureSensorValue) == 0
    name: tempertureSensorName
    ok: [0]
    degraded: [1]
    left_out: [2]
  - <<: *range
    kind: voltage_status
    value: voltageSensorStatus
    unless: count(voltageSensorStatus, voltageSensorStatus == 0) == 0 || number(voltageSensorValue) == 0
    name: voltageSensorName
