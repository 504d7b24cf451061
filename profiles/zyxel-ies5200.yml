vendor: Zyxel
description: IES4200 and IES5200 access nodes
enterprises: [890]
when: matches(sysObjectID, '\.890\.1\.5\.13\.1\d') || has(cpuStatsCurrent)
objects:
  IES5206-MIB:
    fanRpmCurValue: 1.3.6.1.4.1.890.1.5.13.13.5.4.1.1
    fanRpmDescr: 1.3.6.1.4.1.890.1.5.13.13.5.4.1.5
    temperatureCurValue: 1.3.6.1.4.1.890.1.5.13.13.5.5.1.1
    temperatureDescr: 1.3.6.1.4.1.890.1.5.13.13.5.5.1.5
    voltageCurValue: 1.3.6.1.4.1.890.1.5.13.13.5.6.1.1
    voltageDescr: 1.3.6.1.4.1.890.1.5.13.13.5.6.1.6
    cpuStatsCurrent: 1.3.6.1.4.1.890.1.5.13.13.5.9.1.3
    memStatsCurrent: 1.3.6.1.4.1.890.1.5.13.13.5.10.1.3
    slotModuleDescr: 1.3.6.1.4.1.890.1.5.13.13.8.1.1.4
    slotModuleStatus: 1.3.6.1.4.1.890.1.5.13.13.8.1.1.5
    slotModuleSerialNumber: 1.3.6.1.4.1.890.1.5.13.13.8.1.1.8
    slotModuleBootupFwVersion: 1.3.6.1.4.1.890.1.5.13.13.8.1.1.17
    sysProductDescr: 1.3.6.1.4.1.890.1.5.13.13.16.12.2
let:
  slot: "'Slot ' + arc(1)"
  controller: first(index, slotModuleStatus == 3 && matches(slotModuleDescr, '^MSC'))
device:
  model: sysProductDescr
  version: slotModuleBootupFwVersion[controller]
  serial: slotModuleSerialNumber[controller]
readings:
  - { kind: cpu, value: cpuStatsCurrent / 100, name: slot + ' core ' + arc(2) }
  - { kind: memory, value: memStatsCurrent / 100, name: slot }
  - { kind: fan_speed, value: fanRpmCurValue, name: fanRpmDescr }
  - { kind: temperature, value: temperatureCurValue, name: slot + ' ' + temperatureDescr }
  - { kind: voltage, value: voltageCurValue / 1000, name: slot + ' ' + voltageDescr }
