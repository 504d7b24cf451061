vendor: WTI
description: Switched PDUs
enterprises: [2634]
when: "!matches(sysObjectID, '\\.2634\\.1\\.')"
objects:
  WTI-MPC-MIB:
    plugName: 1.3.6.1.4.1.2634.3.100.200.1.5
    environmentUnitName: 1.3.6.1.4.1.2634.3.200.10.1.2
    environmentUnitTemperature: 1.3.6.1.4.1.2634.3.200.10.1.3
    environmentUnitCurrentA: 1.3.6.1.4.1.2634.3.200.10.1.4
    environmentUnitVoltageA: 1.3.6.1.4.1.2634.3.200.10.1.5
    environmentUnitPowerA: 1.3.6.1.4.1.2634.3.200.10.1.6
    environmentUnitCurrentB: 1.3.6.1.4.1.2634.3.200.10.1.7
    environmentUnitVoltageB: 1.3.6.1.4.1.2634.3.200.10.1.8
    environmentUnitPowerB: 1.3.6.1.4.1.2634.3.200.10.1.9
    environmentUnitCurrentC: 1.3.6.1.4.1.2634.3.200.10.1.10
    environmentUnitVoltageC: 1.3.6.1.4.1.2634.3.200.10.1.11
    environmentUnitPowerC: 1.3.6.1.4.1.2634.3.200.10.1.12
    environmentUnitCurrentD: 1.3.6.1.4.1.2634.3.200.10.1.13
    environmentUnitVoltageD: 1.3.6.1.4.1.2634.3.200.10.1.14
    environmentUnitPowerD: 1.3.6.1.4.1.2634.3.200.10.1.15
    environmentSystemTotalCurrent: 1.3.6.1.4.1.2634.3.200.60
    environmentSystemTotalPower: 1.3.6.1.4.1.2634.3.200.70
  WTI-POWER-MIB:
    plugCurrent: 1.3.6.1.4.1.2634.3.100.200.1.7
    plugPower: 1.3.6.1.4.1.2634.3.100.200.1.8
let:
  unit: "'Unit ' + index"
device:
  model: first(environmentUnitName)
readings:
  - { kind: temperature, value: environmentUnitTemperature, name: unit }
  - { kind: voltage, value: "except(environmentUnitVoltageA, 0)", name: unit + ' branch A' }
  - { kind: voltage, value: "except(environmentUnitVoltageB, 0)", name: unit + ' branch B' }
  - { kind: voltage, value: "except(environmentUnitVoltageC, 0)", name: unit + ' branch C' }
  - { kind: voltage, value: "except(environmentUnitVoltageD, 0)", name: unit + ' branch D' }
  - kind: current
    value: environmentUnitCurrentA / 10
    name: unit + ' branch A'
    when: environmentUnitVoltageA > 0
  - kind: current
    value: environmentUnitCurrentB / 10
    name: unit + ' branch B'
    when: environmentUnitVoltageB > 0
  - kind: current
    value: environmentUnitCurrentC / 10
    name: unit + ' branch C'
    when: environmentUnitVoltageC > 0
  - kind: current
    value: environmentUnitCurrentD / 10
    name: unit + ' branch D'
    when: environmentUnitVoltageD > 0
  - { kind: power, value: environmentUnitPowerA, name: unit + ' branch A', when: environmentUnitVoltageA > 0 }
  - { kind: power, value: environmentUnitPowerB, name: unit + ' branch B', when: environmentUnitVoltageB > 0 }
  - { kind: power, value: environmentUnitPowerC, name: unit + ' branch C', when: environmentUnitVoltageC > 0 }
  - { kind: power, value: environmentUnitPowerD, name: unit + ' branch D', when: environmentUnitVoltageD > 0 }
  - { kind: current, value: environmentSystemTotalCurrent / 10, name: Total }
  - { kind: power, value: environmentSystemTotalPower, name: Total }
  - { kind: current, value: plugCurrent / 10, name: plugName }
  - { kind: power, value: plugPower, name: plugName }
