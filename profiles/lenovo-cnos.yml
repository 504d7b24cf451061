vendor: Lenovo
description: RackSwitch and ThinkSystem switches with CNOS
mib_only: true
enterprises: [19046]
when: matches(sysObjectID, '\.19046\.1\.(7|18)\.')
objects:
  LENOVO-ENV-MIB:
    lenovoEnvMibPowerSupplyName: 1.3.6.1.4.1.19046.2.3.11.1.1.1.4
    lenovoEnvMibPowerSupplyState: 1.3.6.1.4.1.19046.2.3.11.1.1.1.5
    lenovoEnvMibFanName: 1.3.6.1.4.1.19046.2.3.11.1.2.1.4
    lenovoEnvMibFanState: 1.3.6.1.4.1.19046.2.3.11.1.2.1.5
    lenovoEnvMibFanSpeedRPM: 1.3.6.1.4.1.19046.2.3.11.1.2.1.8
    lenovoEnvMibTempSensorName: 1.3.6.1.4.1.19046.2.3.11.1.3.1.4
    lenovoEnvMibTempSensorState: 1.3.6.1.4.1.19046.2.3.11.1.3.1.5
    lenovoEnvMibTempSensorTemperature: 1.3.6.1.4.1.19046.2.3.11.1.3.1.6
    lenovoEnvMIBTempSensorWarning: 1.3.6.1.4.1.19046.2.3.11.1.4.1
    lenovoEnvMIBTempSensorShutdown: 1.3.6.1.4.1.19046.2.3.11.1.4.2
device:
  model: match(sysDescr, '\b((?:G|NE|CE|EN|CN|SI)\d{4}[\w-]*)')
readings:
  - kind: power_supply_status
    value: lenovoEnvMibPowerSupplyState
    name: lenovoEnvMibPowerSupplyName
    ok: [on(1)]
    failed: [off(0), outputFault(3)]
    absent: [absent(2)]
  - kind: fan_status
    value: lenovoEnvMibFanState
    name: lenovoEnvMibFanName
    ok: [ok(0)]
    failed: [fault(2)]
    absent: [absent(1)]
  - kind: fan_speed
    value: lenovoEnvMibFanSpeedRPM
    name: lenovoEnvMibFanName
    unless: lenovoEnvMibFanState == 1
  - kind: temperature
    value: lenovoEnvMibTempSensorTemperature
    name: lenovoEnvMibTempSensorName
    limits: { high_degraded: lenovoEnvMIBTempSensorWarning, high_critical: lenovoEnvMIBTempSensorShutdown }
  - kind: temperature_status
    value: lenovoEnvMibTempSensorState
    name: lenovoEnvMibTempSensorName
    ok: [ok(0)]
    failed: [fault(1)]
