vendor: Trellix
description: Intrusion prevention sensors and Advanced Threat Defense, formerly McAfee
enterprises: [8962]
objects:
  TRELLIX-SENSOR-CONF-MIB:
    ivSysModel: 1.3.6.1.4.1.8962.2.1.2.1.1.4
    ivSysSerialNumber: 1.3.6.1.4.1.8962.2.1.2.1.1.5
  TRELLIX-SENSOR-PERF-MIB:
    sensorAvgLoad: 1.3.6.1.4.1.8962.2.1.3.1.1.5.1.1
    sysMemUtilisation: 1.3.6.1.4.1.8962.2.1.3.1.4.1.1.4
  MCAFEE-ATD-MIB:
    atdCPUUtilizationAvg: 1.3.6.1.4.1.8962.4.1.1.1
    atdMemoryUtilization: 1.3.6.1.4.1.8962.4.1.1.2
    atdHDDSystemSpaceUtilization: 1.3.6.1.4.1.8962.4.1.1.3
    atdHDDDataSpaceUtilization: 1.3.6.1.4.1.8962.4.1.1.4
    atdSystemTemperature: 1.3.6.1.4.1.8962.4.1.1.8
device:
  model: ivSysModel
  serial: ivSysSerialNumber
readings:
  - { kind: cpu, value: atdCPUUtilizationAvg / 100 }
  - { kind: cpu, value: sensorAvgLoad / 100, name: "'Slot ' + index" }
  - { kind: memory, value: atdMemoryUtilization / 100 }
  - { kind: memory, value: sysMemUtilisation / 100, name: "'Slot ' + index" }
  - { kind: filesystem, value: atdHDDSystemSpaceUtilization / 100, name: System }
  - { kind: filesystem, value: atdHDDDataSpaceUtilization / 100, name: Data }
  - { kind: temperature, value: atdSystemTemperature, name: System }
