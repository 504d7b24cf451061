vendor: Samlex
description: Rack inverters
enterprises: [49075]
objects:
  SAMLEXAMERICA-MIB:
    model: 1.3.6.1.4.1.49075.1.1.1
    version: 1.3.6.1.4.1.49075.1.1.2
    vout: 1.3.6.1.4.1.49075.1.3.1.2
    iout: 1.3.6.1.4.1.49075.1.3.1.3
    power: 1.3.6.1.4.1.49075.1.3.1.4
    frequency: 1.3.6.1.4.1.49075.1.3.1.6
    vin: 1.3.6.1.4.1.49075.1.3.2.1
    tempDD: 1.3.6.1.4.1.49075.1.3.3.8
    tempDA: 1.3.6.1.4.1.49075.1.3.3.9
    warningFanFault: 1.3.6.1.4.1.49075.1.3.6.1
device:
  model: model
  version: version
readings:
  - { kind: voltage, value: vin / 10, name: Input }
  - { kind: voltage, value: vout / 10, name: Output }
  - { kind: current, value: iout / 10, name: Output }
  - { kind: power, value: power / 10, name: Output }
  - { kind: frequency, value: frequency / 10, name: Output }
  - { kind: temperature, value: tempDD, name: DC to DC stage }
  - { kind: temperature, value: tempDA, name: DC to AC stage }
  - { kind: fan_status, value: warningFanFault, name: Fan, ok: [normal(0)], failed: [warning(1)] }
