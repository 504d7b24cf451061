vendor: Broadcom
description: Switches of many makers with FASTPATH firmware
enterprises: [4413]
generic: true
objects:
  EdgeSwitch-SWITCHING-MIB:
    agentInventoryMachineModel: 1.3.6.1.4.1.4413.1.1.1.1.1.3
    agentInventorySerialNumber: 1.3.6.1.4.1.4413.1.1.1.1.1.4
    agentInventorySoftwareVersion: 1.3.6.1.4.1.4413.1.1.1.1.1.13
    agentSwitchCpuProcessMemFree: 1.3.6.1.4.1.4413.1.1.1.1.4.1
    agentSwitchCpuProcessMemAvailable: 1.3.6.1.4.1.4413.1.1.1.1.4.2
    agentSwitchCpuProcessTotalUtilization: 1.3.6.1.4.1.4413.1.1.1.1.4.9
  EdgeSwitch-BOXSERVICES-PRIVATE-MIB:
    boxServicesFanItemState: 1.3.6.1.4.1.4413.1.1.43.1.6.1.3
    boxServicesFanSpeed: 1.3.6.1.4.1.4413.1.1.43.1.6.1.4
    boxServicesPowSupplyItemState: 1.3.6.1.4.1.4413.1.1.43.1.7.1.3
    boxServicesTempSensorState: 1.3.6.1.4.1.4413.1.1.43.1.8.1.4
    boxServicesTempSensorTemperature: 1.3.6.1.4.1.4413.1.1.43.1.8.1.5
    boxServicesTempUnitState: 1.3.6.1.4.1.4413.1.1.43.1.15.1.2
    boxServicesTempUnitTemperature: 1.3.6.1.4.1.4413.1.1.43.1.15.1.3
device:
  model:
    - agentInventoryMachineModel
    - match(sysDescr, '^([^,]+), [^,]+, (?:VxWorks|Linux)')
  version: agentInventorySoftwareVersion
  serial: agentInventorySerialNumber
readings:
  - kind: cpu
    value: match(agentSwitchCpuProcessTotalUtilization, '5 Secs ?\( *([\d.]+)%') / 100
    fallback: true
  - kind: memory
    total: agentSwitchCpuProcessMemAvailable * 1024
    free: agentSwitchCpuProcessMemFree * 1024
    fallback: true
  - kind: temperature
    value: boxServicesTempSensorTemperature
    name: "'Sensor ' + index"
    unless: boxServicesTempSensorState == 5
    fallback: true
  - kind: temperature_status
    value: boxServicesTempUnitState
    name: "'Unit ' + index"
    ok: [low(0), normal(1)]
    degraded: [warning(2), notoperational(6)]
    failed: [critical(3), shutdown(4)]
    absent: [notpresent(5)]
  - { kind: fan_speed, value: "except(boxServicesFanSpeed, 0)", name: "'Fan ' + index", fallback: true }
  - &state
    kind: fan_status
    value: boxServicesFanItemState
    name: "'Fan ' + index"
    fallback: true
    ok: [operational(2), powering(4)]
    degraded: [notpowering(6)]
    failed: [failed(3), nopower(5), incompatible(7)]
    absent: [notpresent(1)]
  - { <<: *state, kind: power_supply_status, value: boxServicesPowSupplyItemState, name: "'PSU ' + index" }
  - {
      kind: temperature,
      value: "except(boxServicesTempUnitTemperature, 0)",
      name: "'Unit ' + index",
      fallback: true,
    }
