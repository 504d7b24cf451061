vendor: WISI
description: Tangram headends
enterprises: [7465]
objects:
  WISI-GTMODULES-MIB:
    gtModuleName: 1.3.6.1.4.1.7465.20.2.9.1.2.1.3.1.2
    gtModuleFWID: 1.3.6.1.4.1.7465.20.2.9.1.2.1.3.1.4
  WISI-GTSENSORS-MIB:
    gtTempName: 1.3.6.1.4.1.7465.20.2.9.1.3.1.2.1.2
    gtTempValue: 1.3.6.1.4.1.7465.20.2.9.1.3.1.2.1.3
    gtFanName: 1.3.6.1.4.1.7465.20.2.9.1.3.1.4.1.2
    gtFanSpeed: 1.3.6.1.4.1.7465.20.2.9.1.3.1.4.1.4
    gtPSUCurrent: 1.3.6.1.4.1.7465.20.2.9.1.3.1.6.1.4
    gtPSUVoltageInt: 1.3.6.1.4.1.7465.20.2.9.1.3.1.6.1.5
    gtPSUVoltageExt: 1.3.6.1.4.1.7465.20.2.9.1.3.1.6.1.7
    gtPSUTemperature: 1.3.6.1.4.1.7465.20.2.9.1.3.1.6.1.8
let:
  supply: "'PSU in slot ' + arc(1)"
  controller: first(index, matches(gtModuleName, '^(GT01|GN\d)'))
device:
  model: gtModuleName[controller]
  version: gtModuleFWID[controller]
readings:
  - { kind: temperature, value: gtTempValue, name: "'Slot ' + arc(1) + ' ' + gtTempName" }
  - { kind: fan_speed, value: gtFanSpeed, name: gtFanName }
  - { kind: temperature, value: gtPSUTemperature, name: supply }
  - { kind: current, value: gtPSUCurrent / 1000, name: supply }
  - { kind: voltage, value: gtPSUVoltageInt / 1000, name: supply + ' internal' }
  - { kind: voltage, value: gtPSUVoltageExt / 1000, name: supply + ' external' }
