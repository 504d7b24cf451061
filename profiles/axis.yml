vendor: Axis
description: Cameras
enterprises: [368]
objects:
  AXIS-VIDEO-MIB:
    tempSensorStatus: 1.3.6.1.4.1.368.4.1.3.1.3
    tempSensorValue: 1.3.6.1.4.1.368.4.1.3.1.4
    deviceCpuUtilization: 1.3.6.1.4.1.368.4.1.100.3.1
    deviceSerialNumber: 1.3.6.1.4.1.368.4.1.100.6
device:
  model: match(sysDescr, '; (AXIS [^;]+)')
  version: match(sysDescr, '; (\d+\.\d[\d.]+);')
  serial: deviceSerialNumber
readings:
  - { kind: cpu, value: deviceCpuUtilization / 100 }
  - { kind: temperature, value: tempSensorValue, name: "'Sensor ' + index", unless: tempSensorStatus == 2 }
  - kind: temperature_status
    value: tempSensorStatus
    name: "'Sensor ' + index"
    ok: [ok(1)]
    degraded: [outOfBoundary(3)]
    failed: [failure(2)]
