vendor: Gude
description: Expert Power Control 8031
enterprises: [28507]
when: matches(sysObjectID, '\.28507\.81(\.|$)')
objects:
  # GUDEADS-EPC8031-MIB
  epc8031FWVersion: 1.3.6.1.4.1.28507.81.1.1.2.2
  epc8031SerialNumber: 1.3.6.1.4.1.28507.81.1.1.2.5
  epc8031ChanStatus: 1.3.6.1.4.1.28507.81.1.5.1.2.1.2
  epc8031AbsEnergyActive: 1.3.6.1.4.1.28507.81.1.5.1.2.1.3
  epc8031PowerActive: 1.3.6.1.4.1.28507.81.1.5.1.2.1.4
  epc8031Current: 1.3.6.1.4.1.28507.81.1.5.1.2.1.5
  epc8031Voltage: 1.3.6.1.4.1.28507.81.1.5.1.2.1.6
  epc8031Frequency: 1.3.6.1.4.1.28507.81.1.5.1.2.1.7
  epc8031ResidualCurrent: 1.3.6.1.4.1.28507.81.1.5.1.2.1.24
  epc8031OVPStatus: 1.3.6.1.4.1.28507.81.1.5.2.1.2
  epc8031CPUSensorVsystem: 1.3.6.1.4.1.28507.81.1.5.14.1
  epc8031CPUSensorVaux: 1.3.6.1.4.1.28507.81.1.5.14.2
  epc8031CPUSensorVmain: 1.3.6.1.4.1.28507.81.1.5.14.3
  epc8031CPUSensorTcpu: 1.3.6.1.4.1.28507.81.1.5.14.4
  epc8031TempSensor: 1.3.6.1.4.1.28507.81.1.6.1.1.2
  epc8031HygroSensor: 1.3.6.1.4.1.28507.81.1.6.1.1.3
  epc8031ExtSensorName: 1.3.6.1.4.1.28507.81.1.6.1.1.32
device:
  version: epc8031FWVersion
  serial: epc8031SerialNumber
readings:
  - &line { kind: power, value: epc8031PowerActive, unless: epc8031ChanStatus == 0, name: "'Line ' + index" }
  - { <<: *line, kind: current, value: epc8031Current / 1000 }
  - { <<: *line, kind: current, value: epc8031ResidualCurrent / 10000, name: "'Line ' + index + ' residual'" }
  - { <<: *line, kind: voltage, value: epc8031Voltage }
  - { <<: *line, kind: frequency, value: epc8031Frequency / 100 }
  - { <<: *line, kind: energy, value: epc8031AbsEnergyActive * 3600 }
  - kind: voltage_status
    value: epc8031OVPStatus
    name: "'Overvoltage protection ' + index"
    ok: [ok(1)]
    failed: [failure(0)]
  - { kind: voltage, value: epc8031CPUSensorVsystem / 100, name: Board system }
  - { kind: voltage, value: epc8031CPUSensorVaux / 100, name: Board auxiliary }
  - { kind: voltage, value: epc8031CPUSensorVmain / 100, name: Board main }
  - { kind: temperature, value: epc8031CPUSensorTcpu / 10, name: Board }
  - { kind: temperature, value: "except(epc8031TempSensor, -9999) / 10", name: epc8031ExtSensorName }
  - { kind: humidity, value: "except(epc8031HygroSensor, -9999) / 1000", name: epc8031ExtSensorName }
