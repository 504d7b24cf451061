vendor: Arris
description: APEX edge QAMs and Motorola cable modems
enterprises: [1166]
objects:
  APEX-MIB:
    apexMainBoardTempFrontIntake: 1.3.6.1.4.1.1166.1.31.3.2.2.1
    apexMainBoardTempMuxFpga: 1.3.6.1.4.1.1166.1.31.3.2.2.2
    apexMainBoardTempAcpModule: 1.3.6.1.4.1.1166.1.31.3.2.2.3
    apexMainBoardTempHostProcessor: 1.3.6.1.4.1.1166.1.31.3.2.2.4
    apexPsStatusInstalled: 1.3.6.1.4.1.1166.1.31.4.2.2.1.2
    apexPsStatusOutputVoltage: 1.3.6.1.4.1.1166.1.31.4.2.2.1.3
    apexPsStatusOutputCurrent: 1.3.6.1.4.1.1166.1.31.4.2.2.1.4
    apexPsStatusFanSpeed: 1.3.6.1.4.1.1166.1.31.4.2.2.1.5
    apexPsStatusFaultCondition: 1.3.6.1.4.1.1166.1.31.4.2.2.1.11
    apexAlarmTemperatureFault: 1.3.6.1.4.1.1166.1.31.100.8002
    apexAlarmFanFault: 1.3.6.1.4.1.1166.1.31.100.8003
  BCS-IDENT-MIB:
    identSerialNumber: 1.3.6.1.4.1.1166.7.1.1
    identSoftwareVersion: 1.3.6.1.4.1.1166.7.1.7
    identUnitModel: 1.3.6.1.4.1.1166.7.1.15
let:
  supply: "'PSU ' + index"
  isFitted: oneOf(apexPsStatusInstalled, 2, 3)
device:
  model:
    - identUnitModel
    - "match(sysDescr, 'MODEL: ([^;>]+)')"
    - match(sysDescr, '^(?:ARRIS )?(APEX\w+|DSR-\w+)')
  version:
    - identSoftwareVersion
    - "match(sysDescr, 'SW_REV: ([^;>]+)')"
  serial: identSerialNumber
readings:
  - &alarm
    kind: fan_status
    value: apexAlarmFanFault
    name: Fans
    ok: [ok(1)]
    degraded: [warning(3), minor(4), major(5)]
    failed: [critical(6)]
    left_out: [indeterminate(2)]
  - { <<: *alarm, kind: temperature_status, value: apexAlarmTemperatureFault, name: System }
  - kind: power_supply_status
    value: apexPsStatusFaultCondition
    when: isFitted
    name: supply
    ok: [ok(1)]
    degraded: [warning(3), minor(4)]
    failed: [major(5), critical(6)]
    left_out: [indeterminate(2)]
  - { kind: voltage, value: apexPsStatusOutputVoltage / 1000, when: isFitted, name: supply }
  - { kind: current, value: apexPsStatusOutputCurrent / 1000, when: isFitted, name: supply }
  - { kind: fan_speed, value: apexPsStatusFanSpeed, unless: apexPsStatusInstalled <= 1, name: supply }
  - { kind: temperature, value: apexMainBoardTempFrontIntake, name: Intake }
  - { kind: temperature, value: apexMainBoardTempMuxFpga, name: Multiplexer }
  - { kind: temperature, value: apexMainBoardTempAcpModule, name: ACP module }
  - { kind: temperature, value: apexMainBoardTempHostProcessor, name: CPU }
