vendor: NetPing
description: UniPing monitors
mib_only: true
enterprises: [25728]
objects:
  DKSF-70-6-X-X-1:
    npRelHumValue: 1.3.6.1.4.1.25728.8400.1.1.2
    npRelHumStatus: 1.3.6.1.4.1.25728.8400.1.1.3
    npRelHumTempValue: 1.3.6.1.4.1.25728.8400.1.1.4
    npRelHumTempStatus: 1.3.6.1.4.1.25728.8400.1.1.5
    npRelHumMemo: 1.3.6.1.4.1.25728.8400.1.1.6
    npRelHumTempSafeRangeHigh: 1.3.6.1.4.1.25728.8400.1.1.9
    npRelHumTempSafeRangeLow: 1.3.6.1.4.1.25728.8400.1.1.10
    npThermoValue: 1.3.6.1.4.1.25728.8800.1.1.2
    npThermoStatus: 1.3.6.1.4.1.25728.8800.1.1.3
    npThermoLow: 1.3.6.1.4.1.25728.8800.1.1.4
    npThermoHigh: 1.3.6.1.4.1.25728.8800.1.1.5
    npThermoMemo: 1.3.6.1.4.1.25728.8800.1.1.6
device:
  model: match(sysDescr, '^([^,]+), FW')
  version: match(sysDescr, 'FW v(\S+)')
readings:
  # Every channel has a row, and one with no sensor has the state failed.
  - kind: temperature
    value: npThermoValue
    name: npThermoMemo
    unless: npThermoStatus == 0
    limits: { low_degraded: npThermoLow, high_degraded: npThermoHigh }
  - kind: temperature
    value: npRelHumTempValue
    name: npRelHumMemo ?? 'Humidity sensor ' + index
    unless: npRelHumTempStatus == 0
    limits: { low_degraded: npRelHumTempSafeRangeLow, high_degraded: npRelHumTempSafeRangeHigh }
  - { kind: humidity, value: npRelHumValue / 100, name: npRelHumMemo, unless: npRelHumStatus == 0 }
