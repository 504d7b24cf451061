vendor: Zyxel
description: IES-5000 DSLAMs
enterprises: [890]
when: matches(sysObjectID, '\.890\.1\.5\.13\.') || has(cpuCurValue)
objects:
  ZYXEL-IES5000-MIB:
    fanRpmCurValue: 1.3.6.1.4.1.890.1.5.13.5.11.3.1.1.2
    voltageCurValue: 1.3.6.1.4.1.890.1.5.13.5.11.3.2.1.2
    temperatureCurValue: 1.3.6.1.4.1.890.1.5.13.5.11.3.3.1.2
    cpuCurValue: 1.3.6.1.4.1.890.1.5.13.5.11.3.4.1.2
let:
  sensor: "'Slot ' + arc(2) + ' sensor ' + arc(3)"
readings:
  - { kind: cpu, value: cpuCurValue / 100, name: "'Slot ' + arc(2)" }
  - { kind: fan_speed, value: fanRpmCurValue, name: "'Fan ' + arc(-1)" }
  - { kind: temperature, value: temperatureCurValue, name: sensor }
  - { kind: voltage, value: voltageCurValue / 1000, name: sensor }
