vendor: Conteg
description: PDUs
enterprises: [28402]
objects:
  CONTEG-DATABUS-MIB:
    sdbDevIdFirmwareVersion: 1.3.6.1.4.1.28402.12.1.1.2.1.1.1.2
    sdbDevIdProductId: 1.3.6.1.4.1.28402.12.1.1.2.1.1.1.5
    sdbDevIdSerialNumber: 1.3.6.1.4.1.28402.12.1.1.2.1.1.1.6
    sdbDevInKWhTotal: 1.3.6.1.4.1.28402.12.1.1.2.6.1.1.2
    sdbDevInActualCurrent: 1.3.6.1.4.1.28402.12.1.1.2.6.1.1.5
    sdbDevInActualVoltage: 1.3.6.1.4.1.28402.12.1.1.2.6.1.1.7
    sdbDevInPowerWatt: 1.3.6.1.4.1.28402.12.1.1.2.6.1.1.10
    sdbDevOutMtKWhTotal: 1.3.6.1.4.1.28402.12.1.1.2.7.2.1.2
    sdbDevOutMtActualCurrent: 1.3.6.1.4.1.28402.12.1.1.2.7.2.1.5
    sdbDevOutMtPowerWatt: 1.3.6.1.4.1.28402.12.1.1.2.7.2.1.11
let:
  inlet: "'PDU ' + arc(1) + ' input ' + arc(2)"
  outlet: "'PDU ' + arc(1) + ' outlet ' + arc(2)"
device:
  model: first(sdbDevIdProductId)
  version: first(sdbDevIdFirmwareVersion)
  serial: first(sdbDevIdSerialNumber)
readings:
  - { kind: voltage, value: sdbDevInActualVoltage / 100, name: inlet }
  - { kind: current, value: sdbDevInActualCurrent / 100, name: inlet }
  - { kind: power, value: sdbDevInPowerWatt, name: inlet }
  - { kind: energy, value: sdbDevInKWhTotal * 3600000, name: inlet }
  - { kind: current, value: sdbDevOutMtActualCurrent / 100, name: outlet }
  - { kind: power, value: sdbDevOutMtPowerWatt, name: outlet }
  - { kind: energy, value: sdbDevOutMtKWhTotal * 3600000, name: outlet }
