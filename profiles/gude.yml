vendor: Gude
description: Expert Power Control, Expert PDU and Expert Sensor Box
enterprises: [28507]
roots:
  - 1.3.6.1.4.1.28507.87
  - 1.3.6.1.4.1.28507.43
  - 1.3.6.1.4.1.28507.56
  - 1.3.6.1.4.1.28507.58
  - 1.3.6.1.4.1.28507.64
  - 1.3.6.1.4.1.28507.66
  - 1.3.6.1.4.1.28507.67
  - 1.3.6.1.4.1.28507.68
  - 1.3.6.1.4.1.28507.69
  - 1.3.6.1.4.1.28507.77
  - 1.3.6.1.4.1.28507.81
  - 1.3.6.1.4.1.28507.82
  - 1.3.6.1.4.1.28507.83
  - 1.3.6.1.4.1.28507.85
  - 1.3.6.1.4.1.28507.97
  - 1.3.6.1.4.1.28507.98
  - 1.3.6.1.4.1.28507.100
  - 1.3.6.1.4.1.28507.106
  - 1.3.6.1.4.1.28507.107
  - 1.3.6.1.4.1.28507.109
  - 1.3.6.1.4.1.28507.111
  - 1.3.6.1.4.1.28507.112
objects:
  # As in GUDEADS-EPC8226-MIB and the other MIBs of models with two inputs
  pwrSupplyStatus: 1.3.6.1.4.1.28507.87.1.5.13.1.2
  GUDEADS-EPC8045-MIB:
    epc8045FWVersion: 1.3.6.1.4.1.28507.87.1.1.2.2
    epc8045SerialNumber: 1.3.6.1.4.1.28507.87.1.1.2.5
    epc8045ChanStatus: 1.3.6.1.4.1.28507.87.1.5.1.2.1.2
    epc8045AbsEnergyActive: 1.3.6.1.4.1.28507.87.1.5.1.2.1.3
    epc8045PowerActive: 1.3.6.1.4.1.28507.87.1.5.1.2.1.4
    epc8045Current: 1.3.6.1.4.1.28507.87.1.5.1.2.1.5
    epc8045Voltage: 1.3.6.1.4.1.28507.87.1.5.1.2.1.6
    epc8045Frequency: 1.3.6.1.4.1.28507.87.1.5.1.2.1.7
    epc8045ResidualCurrent: 1.3.6.1.4.1.28507.87.1.5.1.2.1.24
    epc8045OVPStatus: 1.3.6.1.4.1.28507.87.1.5.2.1.2
    epc8045spChanStatus: 1.3.6.1.4.1.28507.87.1.5.5.2.1.2
    epc8045spAbsEnergyActive: 1.3.6.1.4.1.28507.87.1.5.5.2.1.3
    epc8045spPowerActive: 1.3.6.1.4.1.28507.87.1.5.5.2.1.4
    epc8045spCurrent: 1.3.6.1.4.1.28507.87.1.5.5.2.1.5
    epc8045CPUSensorVsystem: 1.3.6.1.4.1.28507.87.1.5.14.1
    epc8045CPUSensorVaux: 1.3.6.1.4.1.28507.87.1.5.14.2
    epc8045CPUSensorVmain: 1.3.6.1.4.1.28507.87.1.5.14.3
    epc8045CPUSensorTcpu: 1.3.6.1.4.1.28507.87.1.5.14.4
    epc8045TempSensor: 1.3.6.1.4.1.28507.87.1.6.1.1.2
    epc8045HygroSensor: 1.3.6.1.4.1.28507.87.1.6.1.1.3
    epc8045ExtSensorName: 1.3.6.1.4.1.28507.87.1.6.1.1.32
device:
  model: match(sysDescr, '^Expert .+')
  version: epc8045FWVersion
  serial: epc8045SerialNumber
readings:
  - &line { kind: power, value: epc8045PowerActive, unless: epc8045ChanStatus == 0, name: "'Line ' + index" }
  - { <<: *line, kind: current, value: epc8045Current / 1000 }
  - { <<: *line, kind: voltage, value: epc8045Voltage }
  - { <<: *line, kind: frequency, value: epc8045Frequency / 100 }
  - { <<: *line, kind: energy, value: epc8045AbsEnergyActive * 3600 }
  # One model counts whole milliamperes.
  - <<: *line
    kind: current
    value: "epc8045ResidualCurrent / (matches(sysObjectID, '\\.82$') ? 1000 : 10000)"
    name: "'Line ' + index + ' residual'"
  - &outlet
    kind: power
    value: epc8045spPowerActive
    unless: epc8045spChanStatus == 0
    name: "'Outlet ' + index"
  - { <<: *outlet, kind: current, value: epc8045spCurrent / 1000 }
  - { <<: *outlet, kind: energy, value: epc8045spAbsEnergyActive * 3600 }
  - kind: voltage_status
    value: epc8045OVPStatus
    name: "'Overvoltage protection ' + index"
    ok: [ok(1)]
    failed: [failure(0)]
    left_out: [unknown(2)]
  - { kind: voltage, value: epc8045CPUSensorVsystem / 100, name: Board system }
  - { kind: voltage, value: epc8045CPUSensorVaux / 100, name: Board auxiliary }
  - { kind: voltage, value: epc8045CPUSensorVmain / 100, name: Board main }
  - { kind: temperature, value: epc8045CPUSensorTcpu / 10, name: Board }
  - { kind: temperature, value: "except(epc8045TempSensor, -9999) / 10", name: epc8045ExtSensorName }
  - { kind: humidity, value: "except(epc8045HygroSensor, -9999) / 1000", name: epc8045ExtSensorName }
  # An input with no cable is down too, so only one that has worked is missed.
  - { kind: power_supply_status, value: pwrSupplyStatus, ok: [up(1)], absent: [down(0)] }
