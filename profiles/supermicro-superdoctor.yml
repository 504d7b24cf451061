vendor: Supermicro
description: The SuperDoctor agent
enterprises: [10876]
objects:
  SUPERMICRO-HEALTH-MIB:
    smHealthMonitorName: 1.3.6.1.4.1.10876.2.1.1.1.1.2
    smHealthMonitorType: 1.3.6.1.4.1.10876.2.1.1.1.1.3
    smHealthMonitorReading: 1.3.6.1.4.1.10876.2.1.1.1.1.4
    smHealthMonitorHighLimit: 1.3.6.1.4.1.10876.2.1.1.1.1.5
    smHealthMonitorMonitor: 1.3.6.1.4.1.10876.2.1.1.1.1.10
    smHealthAllinoneStatus: 1.3.6.1.4.1.10876.2.2
  SUPERMICRO-SD5-MIB:
    mbSerialNumber: 1.3.6.1.4.1.10876.100.1.6.1.16
cached: [smHealthMonitorType]
device:
  serial: first(mbSerialNumber)
readings:
  - kind: enclosure_status
    value: smHealthAllinoneStatus
    name: System
    ok: [0]
    degraded: [1]
    failed: [2]
  - &sensor
    kind: temperature
    value: smHealthMonitorReading
    when: smHealthMonitorType == 2 && smHealthMonitorHighLimit > 0
    unless: smHealthMonitorMonitor != 1
    name: smHealthMonitorName
  - { <<: *sensor, kind: fan_speed, when: smHealthMonitorType == 0 }
  - { <<: *sensor, kind: voltage, value: smHealthMonitorReading / 1000, when: smHealthMonitorType == 1 }
