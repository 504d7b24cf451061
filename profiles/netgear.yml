vendor: Netgear
description: Managed and smart switches
enterprises: [4526]
objects:
  NETGEAR-SWITCHING-MIB:
    agentInventoryMachineModel: 1.3.6.1.4.1.4526.10.1.1.1.3
    agentInventorySerialNumber: 1.3.6.1.4.1.4526.10.1.1.1.4
    agentInventorySoftwareVersion: 1.3.6.1.4.1.4526.10.1.1.1.13
    agentSwitchCpuProcessMemFree: 1.3.6.1.4.1.4526.10.1.1.4.1
    agentSwitchCpuProcessMemAvailable: 1.3.6.1.4.1.4526.10.1.1.4.2
    agentSwitchCpuProcessTotalUtilization: 1.3.6.1.4.1.4526.10.1.1.4.9
  NETGEAR-BOXSERVICES-PRIVATE-MIB:
    boxServicesNormalTempRangeMax: 1.3.6.1.4.1.4526.10.43.1.2
    boxServicesFanItemState: 1.3.6.1.4.1.4526.10.43.1.6.1.3
    boxServicesFanSpeed: 1.3.6.1.4.1.4526.10.43.1.6.1.4
    boxServicesPowSupplyItemState: 1.3.6.1.4.1.4526.10.43.1.7.1.3
    boxServicesTempSensorState: 1.3.6.1.4.1.4526.10.43.1.8.1.4
    boxServicesTempSensorTemperature: 1.3.6.1.4.1.4526.10.43.1.8.1.5
    boxServicesTempUnitState: 1.3.6.1.4.1.4526.10.43.1.15.1.2
    boxServicesTempUnitTemperature: 1.3.6.1.4.1.4526.10.43.1.15.1.3
let:
  fan: "'Unit ' + arc(1) + ' fan ' + arc(-1)"
  sensor: "'Unit ' + arc(1) + ' sensor ' + arc(-1)"
device:
  model: [agentInventoryMachineModel, "match(sysDescr, '^([A-Z]+\\d[\\w+-]*) ')"]
  version: [agentInventorySoftwareVersion, "match(sysDescr, ', (\\d+(?:\\.\\d+){2,})')"]
  serial: agentInventorySerialNumber
readings:
  - { kind: cpu, value: "match(agentSwitchCpuProcessTotalUtilization, '60 Secs \\( *([\\d.]+)%') / 100" }
  # Some releases count bytes, where the MIB says kilobytes.
  - { kind: memory, value: 1 - agentSwitchCpuProcessMemFree / agentSwitchCpuProcessMemAvailable }
  - &state
    kind: fan_status
    value: boxServicesFanItemState
    name: fan
    ok: [operational(2), powering(4)]
    degraded: [notpowering(6)]
    failed: [failed(3), nopower(5), incompatible(7)]
    absent: [notpresent(1)]
  - <<: *state
    kind: power_supply_status
    value: boxServicesPowSupplyItemState
    name: "'Unit ' + arc(1) + ' PSU ' + arc(-1)"
  - { kind: fan_speed, value: "except(number(boxServicesFanSpeed), 0, -1)", name: fan }
  - kind: temperature
    value: boxServicesTempSensorTemperature
    name: sensor
    unless: boxServicesTempSensorState >= 5
    limits:
      high_degraded: boxServicesNormalTempRangeMax
  - &heat
    kind: temperature_status
    value: boxServicesTempSensorState
    name: sensor
    ok: [low(0), normal(1)]
    degraded: [warning(2), notoperational(6)]
    failed: [critical(3), shutdown(4)]
    absent: [notpresent(5)]
  - { <<: *heat, value: boxServicesTempUnitState, name: "'Unit ' + index", fallback: true }
  - {
      kind: temperature,
      value: "except(boxServicesTempUnitTemperature, 0)",
      name: "'Unit ' + index",
      fallback: true,
    }
