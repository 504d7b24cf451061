vendor: Quantum
description: Scalar tape libraries
enterprises: [3764]
objects:
  ADIC-INTELLIGENT-STORAGE-MIB:
    productName: 1.3.6.1.4.1.3764.1.1.10.3
    productVersion: 1.3.6.1.4.1.3764.1.1.10.7
    productSerialNumber: 1.3.6.1.4.1.3764.1.1.10.10
    powerSupplyLocation: 1.3.6.1.4.1.3764.1.1.200.200.10.1.7
    powerSupplyStatus: 1.3.6.1.4.1.3764.1.1.200.200.10.1.8
    temperatureSensorName: 1.3.6.1.4.1.3764.1.1.200.200.30.1.2
    temperatureSensorStatus: 1.3.6.1.4.1.3764.1.1.200.200.30.1.3
    temperatureSensorDegreesCelsius: 1.3.6.1.4.1.3764.1.1.200.200.30.1.4
    coolingFanName: 1.3.6.1.4.1.3764.1.1.200.200.40.1.2
    coolingFanStatus: 1.3.6.1.4.1.3764.1.1.200.200.40.1.3
    coolingFanRPM: 1.3.6.1.4.1.3764.1.1.200.200.40.1.4
device:
  model: productName
  version: productVersion
  serial: productSerialNumber
readings:
  - kind: power_supply_status
    value: powerSupplyStatus
    name: powerSupplyLocation ?? 'PSU ' + arc(-1)
    ok: [ok(3)]
    failed: [poweredOff(4), failed(5)]
    absent: [notInstalled(2)]
    left_out: [unknown(1)]
  - kind: temperature
    value: temperatureSensorDegreesCelsius
    unless: temperatureSensorStatus >= 6
    name: temperatureSensorName
  - { kind: fan_speed, value: coolingFanRPM, unless: coolingFanStatus >= 6, name: coolingFanName }
  - kind: fan_status
    value: coolingFanStatus
    name: coolingFanName
    ok: [nominal(1)]
    degraded: [warningLow(2), warningHigh(3), alarmHigh(5)]
    failed: [alarmLow(4)]
    absent: [notInstalled(6)]
    left_out: [noData(7)]
