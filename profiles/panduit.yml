vendor: Panduit
description: G5 rack PDUs
enterprises: [19536]
objects:
  PANDUIT-MIB:
    pdug5FirmwareVersion: 1.3.6.1.4.1.19536.10.1.1.2.1.5
    pdug5PartNumber: 1.3.6.1.4.1.19536.10.1.1.2.1.7
    pdug5SerialNumber: 1.3.6.1.4.1.19536.10.1.1.2.1.8
    pdug5Status: 1.3.6.1.4.1.19536.10.1.1.2.1.9
    pdug5InputFrequency: 1.3.6.1.4.1.19536.10.1.2.1.1.2
    pdug5InputPowerWatts: 1.3.6.1.4.1.19536.10.1.2.1.1.5
    pdug5InputTotalEnergy: 1.3.6.1.4.1.19536.10.1.2.1.1.6
    pdug5InputTotalCurrent: 1.3.6.1.4.1.19536.10.1.2.1.1.11
    pdug5InputPhaseVoltage: 1.3.6.1.4.1.19536.10.1.2.2.1.3
    pdug5InputPhaseVoltageThStatus: 1.3.6.1.4.1.19536.10.1.2.2.1.4
    pdug5InputPhaseCurrent: 1.3.6.1.4.1.19536.10.1.2.2.1.11
    pdug5InputPhaseCurrentThStatus: 1.3.6.1.4.1.19536.10.1.2.2.1.12
    pdug5InputRcmThStatus: 1.3.6.1.4.1.19536.10.1.2.3.1.8
    pdug5GroupName: 1.3.6.1.4.1.19536.10.1.3.1.1.2
    pdug5GroupType: 1.3.6.1.4.1.19536.10.1.3.1.1.3
    pdug5GroupVoltage: 1.3.6.1.4.1.19536.10.1.3.1.1.5
    pdug5GroupCurrent: 1.3.6.1.4.1.19536.10.1.3.1.1.12
    pdug5GroupCurrentThStatus: 1.3.6.1.4.1.19536.10.1.3.1.1.13
    pdug5GroupCurrentPercentLoad: 1.3.6.1.4.1.19536.10.1.3.1.1.18
    pdug5GroupPowerWatts: 1.3.6.1.4.1.19536.10.1.3.1.1.20
    pdug5GroupBreakerStatus: 1.3.6.1.4.1.19536.10.1.3.1.1.26
    pdug5TemperatureScale: 1.3.6.1.4.1.19536.10.1.4.1.1.1
    pdug5TemperatureName: 1.3.6.1.4.1.19536.10.1.4.2.1.2
    pdug5TemperatureProbeStatus: 1.3.6.1.4.1.19536.10.1.4.2.1.3
    pdug5TemperatureValue: 1.3.6.1.4.1.19536.10.1.4.2.1.4
    pdug5TemperatureThStatus: 1.3.6.1.4.1.19536.10.1.4.2.1.5
    pdug5HumidityName: 1.3.6.1.4.1.19536.10.1.4.3.1.2
    pdug5HumidityProbeStatus: 1.3.6.1.4.1.19536.10.1.4.3.1.3
    pdug5HumidityValue: 1.3.6.1.4.1.19536.10.1.4.3.1.4
    pdug5HumidityThStatus: 1.3.6.1.4.1.19536.10.1.4.3.1.5
    pdug5DryName: 1.3.6.1.4.1.19536.10.1.4.5.1.2
    pdug5DryProbeStatus: 1.3.6.1.4.1.19536.10.1.4.5.1.3
    pdug5DryState: 1.3.6.1.4.1.19536.10.1.4.5.1.4
    pdug5SpotName: 1.3.6.1.4.1.19536.10.1.4.6.1.2
    pdug5SpotProbeStatus: 1.3.6.1.4.1.19536.10.1.4.6.1.3
    pdug5SpotState: 1.3.6.1.4.1.19536.10.1.4.6.1.4
    pdug5RopeName: 1.3.6.1.4.1.19536.10.1.4.7.1.2
    pdug5RopeProbeStatus: 1.3.6.1.4.1.19536.10.1.4.7.1.3
    pdug5RopeState: 1.3.6.1.4.1.19536.10.1.4.7.1.4
    pdug5OutletName: 1.3.6.1.4.1.19536.10.1.5.1.1.2
    pdug5OutletCurrent: 1.3.6.1.4.1.19536.10.1.5.1.1.5
    pdug5OutletWatts: 1.3.6.1.4.1.19536.10.1.5.1.1.13
cached: [pdug5GroupType, pdug5TemperatureScale]
let:
  unit: "'PDU ' + arc(1)"
device:
  model:
    - match(sysDescr, 'Model:(\S+)')
    - first(pdug5PartNumber)
  version: first(pdug5FirmwareVersion)
  serial: first(pdug5SerialNumber)
readings:
  - kind: enclosure_status
    value: pdug5Status
    name: unit
    ok: [ok(2)]
    degraded: [degraded(3)]
    failed: [failed(4)]
    left_out: [other(1)]
  - &frequency { kind: frequency, value: "except(pdug5InputFrequency, -1) / 10", name: unit + ' input' }
  - { <<: *frequency, kind: current, value: "except(pdug5InputTotalCurrent, -1) / 100" }
  - { <<: *frequency, kind: power, value: "except(pdug5InputPowerWatts, -1)" }
  - { <<: *frequency, kind: energy, value: "except(pdug5InputTotalEnergy, -1) * 3600000" }
  - &voltage
    kind: voltage
    value: pdug5InputPhaseVoltage / 10
    name: unit + ' L' + arc(2)
    when: pdug5InputPhaseVoltage > 0
  - { <<: *voltage, kind: current, value: pdug5InputPhaseCurrent / 100 }
  # The table has rows of type 0 for the breakers that a model lacks.
  - &voltage2
    kind: voltage
    value: pdug5GroupVoltage / 10
    name: unit + ' ' + pdug5GroupName
    when: pdug5GroupType > 0
  - { <<: *voltage2, kind: current, value: pdug5GroupCurrent / 100 }
  - { <<: *voltage2, kind: power, value: "except(pdug5GroupPowerWatts, -1)" }
  - { <<: *voltage2, kind: load, value: "except(pdug5GroupCurrentPercentLoad, -1) / 100" }
  - <<: *voltage2
    kind: power_supply_status
    value: pdug5GroupBreakerStatus
    ok: [breakerOn(2)]
    failed: [breakerOff(3)]
    left_out: [notApplicable(1)]
  - &current
    kind: current
    value: pdug5OutletCurrent / 100
    name: pdug5OutletName
    when: has(pdug5OutletName)
  - { <<: *current, kind: power, value: "except(pdug5OutletWatts, -1)" }
  - kind: temperature
    value: "pdug5TemperatureScale[arc(1)] == 2 ? fromFahrenheit(pdug5TemperatureValue) : pdug5TemperatureValue"
    name: pdug5TemperatureName
    when: pdug5TemperatureProbeStatus == 2
  - kind: humidity
    value: pdug5HumidityValue / 100
    name: pdug5HumidityName
    when: pdug5HumidityProbeStatus == 2
  - &level
    kind: load_status
    value: pdug5InputPhaseCurrentThStatus
    name: unit + ' L' + arc(2)
    ok: [good(1), lowWarning(2), lowCritical(3)]
    degraded: [highWarning(4)]
    failed: [highCritical(5)]
    absent: [0]
  - { <<: *level, value: pdug5GroupCurrentThStatus, name: unit + ' ' + pdug5GroupName, left_out: [cbOff(6)] }
  - <<: *level
    kind: temperature_status
    value: pdug5TemperatureThStatus
    name: pdug5TemperatureName
    when: pdug5TemperatureProbeStatus == 2
    ok: [good(1), lowWarning(2)]
    degraded: [lowCritical(3), highWarning(4)]
  - &range
    <<: *level
    kind: voltage_status
    value: pdug5InputPhaseVoltageThStatus
    ok: [good(1), lowWarning(2), highWarning(4)]
    degraded: [lowCritical(3), highCritical(5)]
    failed: []
  - {
      <<: *range,
      kind: alarm_status,
      value: pdug5HumidityThStatus,
      name: "'Humidity at ' + pdug5HumidityName",
      when: pdug5HumidityProbeStatus == 2,
    }
  - &leak {
      kind: alarm_status,
      value: pdug5SpotState,
      name: "'Water at ' + pdug5SpotName",
      when: pdug5SpotProbeStatus == 2,
      ok: [noleak(1)],
      failed: [leak(2)],
    }
  - { <<: *leak, value: pdug5RopeState, name: "'Water at ' + pdug5RopeName", when: pdug5RopeProbeStatus == 2 }
  - {
      kind: alarm_status,
      value: pdug5DryState,
      name: pdug5DryName,
      when: pdug5DryProbeStatus == 2,
      ok: [good(1)],
      degraded: [alarmed(2)],
    }
  - kind: alarm_status
    value: pdug5InputRcmThStatus
    name: unit + ' residual current'
    ok: [good(1)]
    degraded: [highWarning(4)]
    failed: [highCritical(5)]
    absent: [featureNotAvailable(-1), 0]
