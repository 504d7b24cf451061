vendor: Dell
description: PowerEdge MX chassis
enterprises: [674]
when: matches(sysObjectID, '\.674\.10892\.6') || has(dmmChassisFrontPanelAmbientTemperature)
objects:
  DELL-MM-MIB:
    dmmProductName: 1.3.6.1.4.1.674.10892.6.1.1.1
    dmmProductVersion: 1.3.6.1.4.1.674.10892.6.1.1.5
    dmmChassisServiceTag: 1.3.6.1.4.1.674.10892.6.1.1.6
    dmmGlobalSystemStatus: 1.3.6.1.4.1.674.10892.6.2.1
    dmmFanCurrStatus: 1.3.6.1.4.1.674.10892.6.3.1.4
    dmmTempCurrStatus: 1.3.6.1.4.1.674.10892.6.3.1.6
    dmmChassisFrontPanelAmbientTemperature: 1.3.6.1.4.1.674.10892.6.3.1.8
    dmmPowerWattsReading: 1.3.6.1.4.1.674.10892.6.4.1.1.9
    dmmPSUState: 1.3.6.1.4.1.674.10892.6.4.2.1.4
    dmmPSUVoltage: 1.3.6.1.4.1.674.10892.6.4.2.1.7
    dmmPSUCurrStatus: 1.3.6.1.4.1.674.10892.6.4.2.1.8
device:
  model: dmmProductName
  version: dmmProductVersion
  serial: dmmChassisServiceTag
readings:
  - { kind: temperature, value: dmmChassisFrontPanelAmbientTemperature, name: Front panel }
  - { kind: power, value: dmmPowerWattsReading, name: "'Chassis ' + index" }
  - &voltage { kind: voltage, value: dmmPSUVoltage, name: "'PSU ' + arc(2)", unless: dmmPSUState == 'Absent' }
  - <<: *voltage
    kind: power_supply_status
    value: dmmPSUCurrStatus
    ok: [ok(3)]
    degraded: [nonCritical(4)]
    failed: [critical(5), nonRecoverable(6)]
    left_out: [other(1), unknown(2)]
  - &state
    kind: fan_status
    value: dmmFanCurrStatus
    name: Fans
    ok: [ok(3)]
    degraded: [nonCritical(4)]
    failed: [critical(5), nonRecoverable(6)]
    left_out: [other(1), unknown(2)]
  - { <<: *state, kind: temperature_status, value: dmmTempCurrStatus, name: Chassis }
  - { <<: *state, kind: enclosure_status, value: dmmGlobalSystemStatus, name: System }
