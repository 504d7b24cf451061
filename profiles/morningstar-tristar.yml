vendor: Morningstar
description: TriStar MPPT solar controllers
mib_only: true
enterprises: [33333]
when: has(batteryVoltage)
objects:
  TRISTAR-MPPT:
    subModel: 1.3.6.1.4.1.33333.2.1
    serialNumber: 1.3.6.1.4.1.33333.2.2
    deviceVersion: 1.3.6.1.4.1.33333.2.3
    arrayVoltage: 1.3.6.1.4.1.33333.2.30
    arrayCurrent: 1.3.6.1.4.1.33333.2.31
    batteryVoltage: 1.3.6.1.4.1.33333.2.36
    batteryCurrent: 1.3.6.1.4.1.33333.2.42
    outputPower: 1.3.6.1.4.1.33333.2.44
    batteryTemperature: 1.3.6.1.4.1.33333.2.48
    heatsinkTemperature: 1.3.6.1.4.1.33333.2.49
    faults: 1.3.6.1.4.1.33333.2.55
let:
  volts(x): x * 180 / 32768
  amperes(x): x * 80 / 32768
device:
  model: subModel
  version: deviceVersion
  serial: serialNumber
readings:
  - { kind: voltage, value: volts(batteryVoltage), name: Battery }
  - { kind: voltage, value: volts(arrayVoltage), name: Array }
  - { kind: current, value: amperes(batteryCurrent), name: Battery }
  - { kind: current, value: amperes(arrayCurrent), name: Array }
  - { kind: power, value: outputPower * 180 * 80 / 131072, name: Output }
  - { kind: temperature, value: batteryTemperature, name: Battery }
  - { kind: temperature, value: heatsinkTemperature, name: Heat sink }
  - { kind: enclosure_status, value: "matches(hex(faults), '[^0]') ? 'failed' : 'ok'", name: System }
