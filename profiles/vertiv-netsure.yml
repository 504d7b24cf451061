vendor: Vertiv
description: NetSure and Vortex DC power systems
enterprises: [6302, 885]
objects:
  VEC-MIBv5-9:
    vecFirmwareVersion: 1.3.6.1.4.1.885.3.1.1
    psSystemVoltage: 1.3.6.1.4.1.885.3.2.1.1
    psSenseVoltage: 1.3.6.1.4.1.885.3.2.1.5
    psHighestSeverityLevel: 1.3.6.1.4.1.885.3.2.1.10
    psShuntCurrent: 1.3.6.1.4.1.885.3.2.4.1.2
    psPCUCurrent: 1.3.6.1.4.1.885.3.2.5.1.3
  EES-POWER-FERRO-MIB:
    identModel: 1.3.6.1.4.1.6302.2.1.1.2
    identControllerFirmwareVersion: 1.3.6.1.4.1.6302.2.1.1.3
    systemStatus: 1.3.6.1.4.1.6302.2.1.2.1
    systemVoltage: 1.3.6.1.4.1.6302.2.1.2.2
    systemCurrent: 1.3.6.1.4.1.6302.2.1.2.3
    psBatteryVoltage: 1.3.6.1.4.1.6302.2.1.2.5.1
    psTotalBatteryCurrent: 1.3.6.1.4.1.6302.2.1.2.5.2
    psInputLineAVoltage: 1.3.6.1.4.1.6302.2.1.2.6.1
    psInputLineBVoltage: 1.3.6.1.4.1.6302.2.1.2.6.2
    psInputLineCVoltage: 1.3.6.1.4.1.6302.2.1.2.6.3
    psStatusBatteryMode: 1.3.6.1.4.1.6302.2.1.2.9
    psRectifierCurrent: 1.3.6.1.4.1.6302.2.1.2.11.4.1.6
  EES-POWER-MIB:
    identControllerSerialNumber: 1.3.6.1.4.1.6302.2.1.1.6
device:
  model: identModel
  version:
    - identControllerFirmwareVersion
    - vecFirmwareVersion
  serial: identControllerSerialNumber
readings:
  - kind: enclosure_status
    value: systemStatus
    name: System
    ok: [normal(2)]
    degraded: [warning(3), minor(4)]
    failed: [major(5), critical(6)]
    left_out: [unknown(1), unmanaged(7), restricted(8), testing(9), disabled(10)]
  - { kind: on_battery, value: "except(psStatusBatteryMode, 1) == 8" }
  - { kind: voltage, value: "except(systemVoltage, 2147483647) / 1000", name: System }
  - { kind: current, value: "except(systemCurrent, 2147483647) / 1000", name: System }
  - { kind: voltage, value: "except(psBatteryVoltage, 2147483647) / 1000", name: Battery }
  - { kind: current, value: "except(psTotalBatteryCurrent, 2147483647) / 1000", name: Battery }
  - { kind: voltage, value: "except(psInputLineAVoltage, 2147483647) / 1000", name: Input L1 }
  - { kind: voltage, value: "except(psInputLineBVoltage, 2147483647) / 1000", name: Input L2 }
  - { kind: voltage, value: "except(psInputLineCVoltage, 2147483647) / 1000", name: Input L3 }
  - { kind: current, value: "except(psRectifierCurrent, 2147483647) / 1000", name: "'Rectifier ' + index" }
  - kind: enclosure_status
    value: psHighestSeverityLevel
    name: System
    ok: [normal(0)]
    degraded: [minor(1)]
    failed: [major(2)]
  - { kind: voltage, value: psSystemVoltage, name: System }
  - { kind: voltage, value: psSenseVoltage, name: Sense }
  - { kind: current, value: psShuntCurrent, name: "'Shunt ' + index" }
  - { kind: current, value: psPCUCurrent, name: "'Rectifier ' + index" }
