vendor: SIAE Microelettronica
description: SM-OS microwave links
enterprises: [3373]
objects:
  SIAE-UNIT-MIB:
    unitLabel: 1.3.6.1.4.1.3373.1103.6.2.1.4
    unitFailAlarm: 1.3.6.1.4.1.3373.1103.6.2.1.5
    unitParentSerialNumber: 1.3.6.1.4.1.3373.1103.6.2.1.13
  SIAE-SOFT-MIB:
    softwareEquipmentReleaseBench1: 1.3.6.1.4.1.3373.1103.7.2
  SIAE-SFP-MIB:
    sfpTemperature: 1.3.6.1.4.1.3373.1103.74.7.1.6
    sfpVoltage: 1.3.6.1.4.1.3373.1103.74.7.1.7
device:
  model: match(sysDescr, '^(\S+) - SIAE')
  version: softwareEquipmentReleaseBench1
  serial: first(unitParentSerialNumber)
readings:
  - kind: enclosure_status
    value: unitFailAlarm
    name: unitLabel
    ok: [cleared(1)]
    degraded: [activeReportableWarning(3), activeReportableMinor(4)]
    failed: [activeReportableMajor(5), activeReportableCritical(6)]
    left_out: [activeReportableStatus(2)]
  - &temperature
    kind: temperature
    value: sfpTemperature / 10
    name: "'SFP ' + index"
    when: sfpVoltage > 0
  - { <<: *temperature, kind: voltage, value: sfpVoltage / 1000 }
