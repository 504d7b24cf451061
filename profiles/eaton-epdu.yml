vendor: Eaton
description: Rack PDUs
enterprises: [534]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.534\.6\.6\.7') || has(internalStatus)
objects:
  EATON-EPDU-MIB:
    partNumber: 1.3.6.1.4.1.534.6.6.7.1.2.1.3
    serialNumber: 1.3.6.1.4.1.534.6.6.7.1.2.1.4
    firmwareVersion: 1.3.6.1.4.1.534.6.6.7.1.2.1.5
    temperatureScale: 1.3.6.1.4.1.534.6.6.7.1.2.1.9
    communicationStatus: 1.3.6.1.4.1.534.6.6.7.1.2.1.30
    internalStatus: 1.3.6.1.4.1.534.6.6.7.1.2.1.31
    inputFrequency: 1.3.6.1.4.1.534.6.6.7.3.1.1.3
    inputVoltageMeasType: 1.3.6.1.4.1.534.6.6.7.3.2.1.2
    inputVoltage: 1.3.6.1.4.1.534.6.6.7.3.2.1.3
    inputVoltageThStatus: 1.3.6.1.4.1.534.6.6.7.3.2.1.4
    inputCurrentMeasType: 1.3.6.1.4.1.534.6.6.7.3.3.1.2
    inputCurrent: 1.3.6.1.4.1.534.6.6.7.3.3.1.4
    inputCurrentThStatus: 1.3.6.1.4.1.534.6.6.7.3.3.1.5
    inputCurrentThUpperWarning: 1.3.6.1.4.1.534.6.6.7.3.3.1.8
    inputCurrentThUpperCritical: 1.3.6.1.4.1.534.6.6.7.3.3.1.9
    inputCurrentPercentLoad: 1.3.6.1.4.1.534.6.6.7.3.3.1.11
    inputPowerMeasType: 1.3.6.1.4.1.534.6.6.7.3.4.1.2
    inputWatts: 1.3.6.1.4.1.534.6.6.7.3.4.1.4
    inputTotalWh: 1.3.6.1.4.1.534.6.6.7.3.5.1.5
    groupName: 1.3.6.1.4.1.534.6.6.7.5.1.1.3
    groupBreakerStatus: 1.3.6.1.4.1.534.6.6.7.5.1.1.5
    groupCurrent: 1.3.6.1.4.1.534.6.6.7.5.4.1.3
    groupCurrentThStatus: 1.3.6.1.4.1.534.6.6.7.5.4.1.4
    outletName: 1.3.6.1.4.1.534.6.6.7.6.1.1.3
    outletCurrent: 1.3.6.1.4.1.534.6.6.7.6.4.1.3
    outletWatts: 1.3.6.1.4.1.534.6.6.7.6.5.1.3
    outletWh: 1.3.6.1.4.1.534.6.6.7.6.5.1.4
    temperatureName: 1.3.6.1.4.1.534.6.6.7.7.1.1.2
    temperatureProbeStatus: 1.3.6.1.4.1.534.6.6.7.7.1.1.3
    temperatureValue: 1.3.6.1.4.1.534.6.6.7.7.1.1.4
    temperatureThStatus: 1.3.6.1.4.1.534.6.6.7.7.1.1.5
    humidityName: 1.3.6.1.4.1.534.6.6.7.7.2.1.2
    humidityProbeStatus: 1.3.6.1.4.1.534.6.6.7.7.2.1.3
    humidityValue: 1.3.6.1.4.1.534.6.6.7.7.2.1.4
    humidityThStatus: 1.3.6.1.4.1.534.6.6.7.7.2.1.5
cached: [inputVoltageMeasType, inputCurrentMeasType, inputPowerMeasType, temperatureScale]
let:
  feed: "(arc(1) > 0 ? 'PDU ' + arc(1) + ' input ' : 'Input ') + arc(2)"
  wire: feed + pick(inputCurrentMeasType, 2, ' N', 3, ' L1', 4, ' L2', 5, ' L3') ?? feed
  line: feed + pick(inputVoltageMeasType, 2, ' L1', 3, ' L2', 4, ' L3', 5, ' L1-L2', 6, ' L2-L3', 7, ' L3-L1') ?? feed
device:
  model: first(partNumber)
  version: first(firmwareVersion)
  serial: first(serialNumber)
readings:
  - kind: enclosure_status
    value: internalStatus
    name: "'PDU ' + index"
    ok: [good(0)]
    failed: [internalFailure(1)]
  - kind: voltage
    value: except(inputVoltage, -1) / 1000
    name: line
  - kind: current
    value: except(inputCurrent, -1) / 1000
    name: wire
    limits:
      { high_degraded: inputCurrentThUpperWarning / 1000, high_critical: inputCurrentThUpperCritical / 1000 }
  - { kind: load, value: "except(inputCurrentPercentLoad, -1) / 100", name: wire }
  - kind: power
    value: except(inputWatts, -1)
    name: feed + pick(inputPowerMeasType, 1, ' L1', 2, ' L2', 3, ' L3') ?? feed
  - { kind: energy, value: inputTotalWh * 3600, name: feed }
  - { kind: frequency, value: "except(inputFrequency, -1) / 10", name: feed }
  - { kind: current, value: "except(groupCurrent, -1) / 1000", name: groupName }
  - { kind: current, value: "except(outletCurrent, -1) / 1000", name: outletName ?? 'Outlet ' + index }
  - { kind: power, value: "except(outletWatts, -1)", name: outletName ?? 'Outlet ' + index }
  - { kind: energy, value: outletWh * 3600, name: outletName ?? 'Outlet ' + index }
  - kind: temperature
    value: "temperatureScale[arc(1)] == 1 ? fromFahrenheit(temperatureValue / 10) : temperatureValue / 10"
    name: temperatureName
    when: temperatureProbeStatus == 1
  - { kind: humidity, value: humidityValue / 1000, name: humidityName, when: humidityProbeStatus == 1 }
  - &level
    kind: load_status
    value: inputCurrentThStatus
    name: wire
    ok: [good(0), lowWarning(1), lowCritical(2)]
    degraded: [highWarning(3)]
    failed: [highCritical(4)]
  - { <<: *level, value: groupCurrentThStatus, name: groupName }
  - <<: *level
    kind: temperature_status
    value: temperatureThStatus
    name: temperatureName
    when: temperatureProbeStatus == 1
    ok: [good(0), lowWarning(1)]
    degraded: [lowCritical(2), highWarning(3)]
  - &range
    kind: voltage_status
    value: inputVoltageThStatus
    name: line
    ok: [good(0), lowWarning(1), highWarning(3)]
    degraded: [lowCritical(2), highCritical(4)]
  - {
      <<: *range,
      kind: alarm_status,
      value: humidityThStatus,
      name: "'Humidity at ' + humidityName",
      when: humidityProbeStatus == 1,
    }
  - {
      kind: power_supply_status,
      value: groupBreakerStatus,
      name: "'Breaker ' + groupName",
      ok: [breakerOn(1)],
      failed: [breakerOff(2)],
      absent: [notApplicable(0)],
    }
  - {
      kind: sensor_status,
      value: temperatureProbeStatus,
      name: temperatureName,
      ok: [connected(1)],
      failed: [bad(-1)],
      absent: [disconnected(0)],
    }
  - {
      kind: network_status,
      value: communicationStatus,
      name: "'Link to PDU ' + index",
      ok: [good(0)],
      degraded: [communicationLost(1)],
    }
