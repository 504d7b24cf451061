vendor: Tripp Lite
description: UPSs, PDUs, transfer switches and console servers
enterprises: [850]
objects:
  TRIPPLITE-PRODUCTS:
    tlpDeviceModel: 1.3.6.1.4.1.850.1.1.1.2.1.5
    tlpDeviceName: 1.3.6.1.4.1.850.1.1.1.2.1.6
    tlpDeviceIdentSerialNum: 1.3.6.1.4.1.850.1.1.2.1.1.5
    tlpUpsDeviceTemperatureC: 1.3.6.1.4.1.850.1.1.3.1.2.1.1.7
    tlpUpsBatteryDetailChargerStatus: 1.3.6.1.4.1.850.1.1.3.1.3.1.2.1.5
    tlpUpsBatteryPackDetailCondition: 1.3.6.1.4.1.850.1.1.3.1.3.1.5.1.1
    tlpUpsBatteryPackDetailTemperatureC: 1.3.6.1.4.1.850.1.1.3.1.3.1.5.1.2
    tlpPduDeviceTemperatureC: 1.3.6.1.4.1.850.1.1.3.2.2.1.1.6
    tlpPduInputPhaseFrequency: 1.3.6.1.4.1.850.1.1.3.2.3.1.2.1.3
    tlpPduInputPhaseVoltage: 1.3.6.1.4.1.850.1.1.3.2.3.1.2.1.4
    tlpPduOutputVoltage: 1.3.6.1.4.1.850.1.1.3.2.3.2.1.1.4
    tlpPduOutputCurrent: 1.3.6.1.4.1.850.1.1.3.2.3.2.1.1.5
    tlpPduOutputActivePower: 1.3.6.1.4.1.850.1.1.3.2.3.2.1.1.8
    tlpPduOutputFrequency: 1.3.6.1.4.1.850.1.1.3.2.3.2.1.1.11
    tlpPduCircuitTotalCurrent: 1.3.6.1.4.1.850.1.1.3.2.3.4.1.1.4
    tlpPduBreakerStatus: 1.3.6.1.4.1.850.1.1.3.2.3.5.1.1.2
    tlpEnvTemperatureC: 1.3.6.1.4.1.850.1.1.3.3.3.1.1.1
    tlpEnvTemperatureInAlarm: 1.3.6.1.4.1.850.1.1.3.3.3.1.1.3
    tlpEnvHumidityHumidity: 1.3.6.1.4.1.850.1.1.3.3.3.2.1.1
    tlpEnvHumidityInAlarm: 1.3.6.1.4.1.850.1.1.3.3.3.2.1.2
    tlpEnvInputContactName: 1.3.6.1.4.1.850.1.1.3.3.3.3.1.2
    tlpEnvInputContactInAlarm: 1.3.6.1.4.1.850.1.1.3.3.3.3.1.5
    tlpAtsDeviceTemperatureC: 1.3.6.1.4.1.850.1.1.3.4.2.1.1.6
    tlpAtsInputSourceAvailability: 1.3.6.1.4.1.850.1.1.3.4.3.1.1.1.12
    tlpAtsInputPhaseVoltage: 1.3.6.1.4.1.850.1.1.3.4.3.1.2.1.5
    tlpAtsOutputVoltage: 1.3.6.1.4.1.850.1.1.3.4.3.2.1.1.4
    tlpAtsOutputCurrent: 1.3.6.1.4.1.850.1.1.3.4.3.2.1.1.5
    tlpAtsBreakerStatus: 1.3.6.1.4.1.850.1.1.3.4.3.5.1.1.2
    tlpAlarmsPresent: 1.3.6.1.4.1.850.1.3.1
    tlpAlarmDescr: 1.3.6.1.4.1.850.1.3.2.1.2
    tlpAlarmDetail: 1.3.6.1.4.1.850.1.3.2.1.6
    tlpAlarmType: 1.3.6.1.4.1.850.1.3.2.1.7
    tlpAlarmState: 1.3.6.1.4.1.850.1.3.2.1.8
  TRIPPLITE-12X:
    tlUpsIdentSerialNum: 1.3.6.1.4.1.850.100.1.1.2
    tlUpsAlarmsPresent: 1.3.6.1.4.1.850.100.1.6.1
    tlUpsAlarmDescr: 1.3.6.1.4.1.850.100.1.6.2.1.2
    tlUpsAlarmDetail: 1.3.6.1.4.1.850.100.1.6.2.1.4
    tlUpsAlarmGroup: 1.3.6.1.4.1.850.100.1.6.2.1.8
    tlEnvTemperatureC: 1.3.6.1.4.1.850.101.1.1.1
    tlEnvTemperatureInAlarm: 1.3.6.1.4.1.850.101.1.1.5
    tlEnvHumidity: 1.3.6.1.4.1.850.101.1.2.1
    tlEnvHumidityInAlarm: 1.3.6.1.4.1.850.101.1.2.4
    tlEnvContactName: 1.3.6.1.4.1.850.101.2.1.1.2
    tlEnvContactStatus: 1.3.6.1.4.1.850.101.2.1.1.3
let:
  phase: "'L' + arc(-1)"
  # The states of the parts, or UPS-MIB, tell of these. An outlet is off on purpose.
  isToldElsewhere(text): >-
    matches(text, '(?i)batter|bypass|utility|temperature|humidity|contact|breaker|source|outlet|load.* off')
    || has(upsAlarmsPresent) && matches(text, '(?i)overload|fan|fuse|charger|communications')
device:
  model:
    - first(tlpDeviceModel)
    - match(sysDescr, '\bB0\d\d-[\w-]+')
  version:
    - upsIdentAgentSoftwareVersion
    - match(sysDescr, 'PowerAlert v?(\d[\d.]+)')
    - match(sysDescr, ' Version (\d[\d.]+)')
  serial:
    - tlUpsIdentSerialNum
    - first(tlpDeviceIdentSerialNum)
readings:
  - { kind: temperature, value: tlEnvTemperatureC, name: Ambient, partial: true }
  - { kind: humidity, value: tlEnvHumidity / 100, name: Ambient }
  - { kind: temperature, value: tlpEnvTemperatureC / 10, name: tlpDeviceName, partial: true }
  - { kind: humidity, value: tlpEnvHumidityHumidity / 100, name: tlpDeviceName }
  - { kind: temperature, value: "except(tlpUpsDeviceTemperatureC, 0) / 10", name: UPS, partial: true }
  - kind: battery_status
    value: tlpUpsBatteryPackDetailCondition
    name: "'Battery pack ' + arc(2)"
    partial: true
    ok: [good(1)]
    degraded: [weak(2)]
    failed: [bad(3)]
    left_out: [unknown(0)]
  - &voltage { kind: voltage, value: tlpPduInputPhaseVoltage / 10, name: "'Input ' + phase" }
  - { <<: *voltage, kind: frequency, value: tlpPduInputPhaseFrequency / 10 }
  - &voltage2 { kind: voltage, value: tlpPduOutputVoltage / 10, name: "'Output ' + phase" }
  - { <<: *voltage2, kind: current, value: tlpPduOutputCurrent / 100 }
  - { <<: *voltage2, kind: power, value: tlpPduOutputActivePower }
  - { <<: *voltage2, kind: frequency, value: tlpPduOutputFrequency / 10 }
  - { kind: current, value: tlpPduCircuitTotalCurrent / 100, name: "'Circuit ' + arc(2)" }
  - { kind: voltage, value: tlpAtsInputPhaseVoltage / 10, name: "'Source ' + arc(2) + ' ' + phase" }
  - &voltage3 { kind: voltage, value: tlpAtsOutputVoltage / 10, name: "'Output ' + phase" }
  - { <<: *voltage3, kind: current, value: tlpAtsOutputCurrent / 100 }
  - {
      kind: temperature,
      value: "except(signed(tlpUpsBatteryPackDetailTemperatureC), 0, -2731) / 10",
      name: "'Battery pack ' + arc(2)",
      partial: true,
    }
  - { kind: temperature, value: "except(tlpPduDeviceTemperatureC, 0)", name: PDU, partial: true }
  - { kind: temperature, value: "except(tlpAtsDeviceTemperatureC, 0)", name: Transfer switch, partial: true }
  - {
      kind: battery_status,
      value: tlpUpsBatteryDetailChargerStatus,
      name: Battery charger,
      ok: [ok(0)],
      failed: [inFaultCondition(1)],
      partial: true,
    }
  - &breaker {
      kind: power_supply_status,
      value: tlpPduBreakerStatus,
      name: "'Breaker ' + arc(2)",
      ok: [closed(1)],
      failed: [open(0)],
      absent: [notInstalled(2)],
      partial: true,
    }
  - { <<: *breaker, value: tlpAtsBreakerStatus }
  - {
      kind: power_supply_status,
      value: "bit(tlpAtsInputSourceAvailability, 0) ? 'ok' : 'failed'",
      name: Source A,
      id: "'tlpAtsSourceA.' + index",
      partial: true,
    }
  - {
      kind: power_supply_status,
      value: "bit(tlpAtsInputSourceAvailability, 1) ? 'ok' : 'failed'",
      name: Source B,
      id: "'tlpAtsSourceB.' + index",
      partial: true,
    }
  - &limit {
      kind: temperature_status,
      value: tlpEnvTemperatureInAlarm,
      name: tlpDeviceName,
      ok: [false(2)],
      degraded: [true(1)],
    }
  - { <<: *limit, kind: alarm_status, value: tlpEnvHumidityInAlarm, name: "'Humidity at ' + tlpDeviceName" }
  - { <<: *limit, kind: alarm_status, value: tlpEnvInputContactInAlarm, name: tlpEnvInputContactName }
  - &older {
      <<: *limit,
      value: tlEnvTemperatureInAlarm,
      name: Ambient,
      unless: count(tlpEnvTemperatureInAlarm) > 0,
    }
  - { <<: *older, kind: alarm_status, value: tlEnvHumidityInAlarm, name: Humidity }
  - {
      <<: *older,
      kind: alarm_status,
      value: tlEnvContactStatus,
      name: tlEnvContactName,
      ok: [normal(0)],
      degraded: [alarm(1)],
    }
  - &alarm
    kind: alarm_status
    rows: tlpAlarmsPresent ?? tlpAlarmType
    value: tlpAlarmType
    name: tlpAlarmDetail
    id: "'upsAlarm.' + tlpAlarmDescr"
    unless: tlpAlarmState == 2 || isToldElsewhere(tlpAlarmDetail)
    degraded: [warning(2), offline(5)]
    failed: [critical(1)]
    absent: [info(3), status(4), custom(6)]
    transient: "true"
  - <<: *alarm
    rows: tlUpsAlarmsPresent ?? tlUpsAlarmGroup
    value: tlUpsAlarmGroup
    name: tlUpsAlarmDetail
    id: "'upsAlarm.' + tlUpsAlarmDescr"
    unless: has(tlpAlarmsPresent) || isToldElsewhere(tlUpsAlarmDetail)
