vendor: Vertiv
description: NetSure and Vortex DC power systems, also from Emerson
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
    systemUsedCapacity: 1.3.6.1.4.1.6302.2.1.2.4
    psBatteryCapacity: 1.3.6.1.4.1.6302.2.1.2.5.3
    psTemperature1: 1.3.6.1.4.1.6302.2.1.2.7.1
    psTemperature2: 1.3.6.1.4.1.6302.2.1.2.7.2
    psTemperatureMeasurement: 1.3.6.1.4.1.6302.2.1.2.7.3.1.2
    psTemperatureName: 1.3.6.1.4.1.6302.2.1.2.7.3.1.3
    psTemperatureAlarmStatus: 1.3.6.1.4.1.6302.2.1.2.7.3.1.5
    psStatusCommunication: 1.3.6.1.4.1.6302.2.1.2.8
    psRectifierIdent: 1.3.6.1.4.1.6302.2.1.2.11.4.1.7
    psRectifierFail: 1.3.6.1.4.1.6302.2.1.2.11.4.1.8
    psConverterIdent: 1.3.6.1.4.1.6302.2.1.2.13.6.1.7
    psConverterFail: 1.3.6.1.4.1.6302.2.1.2.13.6.1.8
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
  - { kind: load, value: "except(systemUsedCapacity, 2147483647) / 100", name: System }
  - { kind: battery_charge, value: "except(psBatteryCapacity, 2147483647) / 100", name: Battery }
  # The MIB has degrees here, but its tables give amperes in thousandths against its word too.
  - kind: temperature
    value: "except(psTemperatureMeasurement, 2147483647) / (abs(psTemperatureMeasurement) > 160 ? 1000 : 1)"
    name: psTemperatureName
    unless: psTemperatureAlarmStatus == 2
  - &route
    kind: temperature
    value: except(psTemperature1, 2147483647) / 1000
    name: Temperature 1
    unless: count(psTemperatureMeasurement) > 0
  - { <<: *route, value: "except(psTemperature2, 2147483647) / 1000", name: Temperature 2 }
  - kind: temperature_status
    value: psTemperatureAlarmStatus
    name: psTemperatureName
    ok: [none(3)]
    degraded: [high(0), low(1)]
    left_out: [fail(2)]
  - &module
    kind: power_supply_status
    value: psRectifierFail
    name: psRectifierIdent ?? 'Rectifier ' + index
    ok: [deactivated(2)]
    failed: [activated(1)]
  - { <<: *module, value: psConverterFail, name: psConverterIdent ?? 'Converter ' + index }
  - kind: alarm_status
    value: psStatusCommunication
    name: Link to the power system
    ok: [normal(2)]
    degraded: [interrupt(3)]
    left_out: [unknown(1)]
