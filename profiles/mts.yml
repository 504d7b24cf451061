vendor: MTS
description: MTS-COM rectifier controllers
enterprises: [40865]
objects:
  ARHANGELSK-GLOBAL-REG:
    modelname: 1.3.6.1.4.1.40865.1.2
    controllerswversion: 1.3.6.1.4.1.40865.1.3
    systemstatus: 1.3.6.1.4.1.40865.1.5
    systemvoltage: 1.3.6.1.4.1.40865.1.6
    systemcurrent: 1.3.6.1.4.1.40865.1.7
    acvoltage: 1.3.6.1.4.1.40865.1.8
    rectoutputcurrent: 1.3.6.1.4.1.40865.1.17
    fanisnotrotate: 1.3.6.1.4.1.40865.1.26
device:
  model: modelname
  version: controllerswversion
readings:
  - kind: enclosure_status
    value: systemstatus
    name: System
    ok: [normal(1)]
    degraded: [minoralarm(2)]
    failed: [majoralarm(3)]
  - { kind: voltage, value: systemvoltage / 1000, name: System }
  - { kind: voltage, value: acvoltage / 1000, name: Input }
  - { kind: current, value: systemcurrent / 1000, name: Load }
  - { kind: current, value: rectoutputcurrent / 1000, name: Rectifier }
  - { kind: fan_status, value: fanisnotrotate, name: Rectifier fan, ok: [0], failed: [1] }
