vendor: LANCOM
description: LCOS SX switches
enterprises: [2356]
when: matches(sysObjectID, '\.2356\.(14|16|800)\.')
objects:
  # In no MIB that was at hand; the names are ours
  machineModel: 1.3.6.1.4.1.2356.16.1.1.1.1.3
  serialNumber: 1.3.6.1.4.1.2356.16.1.1.1.1.4
  softwareVersion: 1.3.6.1.4.1.2356.16.1.1.1.1.13
  LCOS-SX-GENERAL-MIB:
    lcsMonitoringTempSensorDescription: 1.3.6.1.4.1.2356.100.1.1.1.1.3
    lcsMonitoringTempSensorState: 1.3.6.1.4.1.2356.100.1.1.1.1.5
    lcsMonitoringTempSensorTemperature: 1.3.6.1.4.1.2356.100.1.1.1.1.6
    lcsMonitoringFanDescription: 1.3.6.1.4.1.2356.100.1.1.3.1.3
    lcsMonitoringFanState: 1.3.6.1.4.1.2356.100.1.1.3.1.5
    lcsMonitoringFanSpeed: 1.3.6.1.4.1.2356.100.1.1.3.1.6
    lcsMonitoringPSUDescription: 1.3.6.1.4.1.2356.100.1.1.4.1.3
    lcsMonitoringPSUState: 1.3.6.1.4.1.2356.100.1.1.4.1.5
device:
  model: machineModel
  version: softwareVersion
  serial: serialNumber
readings:
  - kind: temperature
    value: lcsMonitoringTempSensorTemperature
    name: lcsMonitoringTempSensorDescription
    unless: lcsMonitoringTempSensorState == 5
  - kind: fan_speed
    value: lcsMonitoringFanSpeed
    name: lcsMonitoringFanDescription
    unless: lcsMonitoringFanState == 1
  - &state
    kind: fan_status
    value: lcsMonitoringFanState
    name: lcsMonitoringFanDescription
    ok: [operational(2), powering(4)]
    degraded: [notpowering(6), warning(8)]
    failed: [failed(3), nopower(5), incompatible(7)]
    absent: [notpresent(1)]
    left_out: [present(9)]
  - { <<: *state, kind: power_supply_status, value: lcsMonitoringPSUState, name: lcsMonitoringPSUDescription }
