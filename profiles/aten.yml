vendor: ATEN
description: PE rack PDUs
enterprises: [21317]
when: "!matches(sysDescr, '^Linux')"
objects:
  ATEN-PE-CFG:
    modelName: 1.3.6.1.4.1.21317.1.3.2.2.2.1.1
    deviceIntegerCurrent: 1.3.6.1.4.1.21317.1.3.2.2.2.1.99.1.2
    deviceIntegerVoltage: 1.3.6.1.4.1.21317.1.3.2.2.2.1.99.1.3
    deviceIntegerPower: 1.3.6.1.4.1.21317.1.3.2.2.2.1.99.1.4
    sensorIntegerTemperature: 1.3.6.1.4.1.21317.1.3.2.2.2.1.100.1.2
    sensorIntegerHumidity: 1.3.6.1.4.1.21317.1.3.2.2.2.1.100.1.3
    outletName: 1.3.6.1.4.1.21317.1.3.2.2.2.2.10.1.2
    outletIntegerCurrent: 1.3.6.1.4.1.21317.1.3.2.2.2.2.99.1.2
    outletIntegerVoltage: 1.3.6.1.4.1.21317.1.3.2.2.2.2.99.1.3
    outletIntegerPower: 1.3.6.1.4.1.21317.1.3.2.2.2.2.99.1.4
    deviceFWversion: 1.3.6.1.4.1.21317.1.3.2.2.3.4.3
let:
  outlet: outletName ?? 'Outlet ' + index
device:
  model: modelName
  version: deviceFWversion
readings:
  - { kind: current, value: "except(deviceIntegerCurrent, -1000000, -2000000) / 1000", name: Input }
  - { kind: voltage, value: "except(deviceIntegerVoltage, -1000000, -2000000) / 1000", name: Input }
  - { kind: power, value: "except(deviceIntegerPower, -1000000, -2000000) / 1000", name: Input }
  - { kind: current, value: "except(outletIntegerCurrent, -1000000, -2000000) / 1000", name: outlet }
  - { kind: voltage, value: "except(outletIntegerVoltage, -1000000, -2000000) / 1000", name: outlet }
  - { kind: power, value: "except(outletIntegerPower, -1000000, -2000000) / 1000", name: outlet }
  - { kind: temperature, value: sensorIntegerTemperature / 1000, when: sensorIntegerTemperature > -100000 }
  - { kind: humidity, value: sensorIntegerHumidity / 100000, when: sensorIntegerHumidity > 0 }
