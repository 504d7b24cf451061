vendor: Riverbed
description: SteelHead
enterprises: [17163]
objects:
  STEELHEAD-MIB:
    model: 1.3.6.1.4.1.17163.1.1.1.1
    serialNumber: 1.3.6.1.4.1.17163.1.1.1.2
    systemVersion: 1.3.6.1.4.1.17163.1.1.1.3
    systemHealth: 1.3.6.1.4.1.17163.1.1.2.7
    systemTemperature: 1.3.6.1.4.1.17163.1.1.2.9
    cpuUtil1: 1.3.6.1.4.1.17163.1.1.5.1.4
    totalConnections: 1.3.6.1.4.1.17163.1.1.5.2.7
device:
  model: model
  version: match(systemVersion, '\d+\.\d\S*')
  serial: serialNumber
readings:
  - { kind: cpu, value: cpuUtil1 / 100 }
  - { kind: temperature, value: "except(systemTemperature, 0)", name: System }
  - kind: enclosure_status
    value: systemHealth
    name: System
    ok: [healthy(10000)]
    degraded: [degraded(30000), admissionControl(31000)]
    failed: [critical(50000)]
  - { kind: sessions, value: totalConnections, name: Connections }
