vendor: ICT
description: Modular power systems
enterprises: [39145]
when: matches(sysObjectID, '\.39145\.13')
objects:
  ICT-POWERSYSTEM-MIB:
    deviceModel: 1.3.6.1.4.1.39145.13.1
    deviceFirmware: 1.3.6.1.4.1.39145.13.4
    inputVoltage: 1.3.6.1.4.1.39145.13.6
    outputVoltage: 1.3.6.1.4.1.39145.13.7
    outputCurrent: 1.3.6.1.4.1.39145.13.8
    moduleStatus: 1.3.6.1.4.1.39145.13.10.1.2
    moduleVoltage: 1.3.6.1.4.1.39145.13.10.1.4
    probeTemperature: 1.3.6.1.4.1.39145.13.12
let:
  module: "'Module ' + index"
device:
  model: deviceModel
  version: deviceFirmware
readings:
  - { kind: voltage, value: inputVoltage, name: Input }
  - { kind: voltage, value: outputVoltage, name: Output }
  - { kind: current, value: outputCurrent, name: Output }
  - { kind: voltage, value: moduleVoltage, name: module, unless: moduleStatus == 1 }
  - {
      kind: power_supply_status,
      value: moduleStatus,
      name: module,
      ok: [ok(2)],
      failed: [alarm(3)],
      absent: [notInstalled(1)],
    }
  - { kind: temperature, value: "except(probeTemperature, 1000)", name: Probe }
