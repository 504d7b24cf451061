vendor: Eltek
description: DC power systems with a WebPower card
enterprises: [12148]
when: matches(sysObjectID, '\.12148\.9')
objects:
  ELTEK-DISTRIBUTED-MIB:
    systemSiteInfoSystemSeriaNum: 1.3.6.1.4.1.12148.9.2.1.3.7
    batteryVoltage: 1.3.6.1.4.1.12148.9.3.2
    batteryBreakerStatus: 1.3.6.1.4.1.12148.9.3.5
    loadDistributionCurrent: 1.3.6.1.4.1.12148.9.4.1
    rectifierTotalCurrent: 1.3.6.1.4.1.12148.9.5.3
    rectifierUtilization: 1.3.6.1.4.1.12148.9.5.4
    rectifierStatusID: 1.3.6.1.4.1.12148.9.5.5.2.1.1
    rectifierStatusStatus: 1.3.6.1.4.1.12148.9.5.5.2.1.2
    rectifierStatusOutputCurrent: 1.3.6.1.4.1.12148.9.5.5.2.1.3
    rectifierStatusOutputVoltage: 1.3.6.1.4.1.12148.9.5.5.2.1.4
    rectifierStatusTemp: 1.3.6.1.4.1.12148.9.5.5.2.1.5
    acVoltage1: 1.3.6.1.4.1.12148.9.6.1
    acVoltage2: 1.3.6.1.4.1.12148.9.6.2
    acVoltage3: 1.3.6.1.4.1.12148.9.6.3
    alarmACmains: 1.3.6.1.4.1.12148.9.7.1.11
let:
  rectifier: "'Rectifier ' + rectifierStatusID"
  # No object tells whether totals count amperes or tenths, but single rectifiers always count tenths.
  ampere: "sum(rectifierStatusOutputCurrent) > 3 * except(rectifierTotalCurrent, 0) ? 1 : 0.1"
device:
  model: match(sysDescr, '^\w+')
  version: match(sysDescr, '\) ([\d.]+),')
  serial: systemSiteInfoSystemSeriaNum
readings:
  - { kind: voltage, value: batteryVoltage / 100, name: Battery }
  - { kind: voltage, value: acVoltage1, name: Input L1 }
  - { kind: voltage, value: acVoltage2, name: Input L2 }
  - { kind: voltage, value: acVoltage3, name: Input L3 }
  - { kind: current, value: loadDistributionCurrent * ampere, name: Load }
  - { kind: load, value: rectifierUtilization / 100, name: Rectifiers }
  - kind: battery_status
    value: batteryBreakerStatus
    name: Battery breaker
    ok: [normal(0)]
    failed: [alarm(1)]
  - { kind: power_supply_status, value: alarmACmains, name: Mains, ok: [normal(0)], failed: [alarm(1)] }
  - kind: power_supply_status
    value: rectifierStatusStatus
    name: rectifier
    ok: [normal(1)]
    failed: [alarm(2)]
    absent: [notPresent(0)]
    left_out: [notUsed(3), disabled(4)]
  - &rectifier
    kind: voltage
    value: rectifierStatusOutputVoltage / 100
    name: rectifier
    when: oneOf(rectifierStatusStatus, 1, 2)
  - { <<: *rectifier, kind: current, value: rectifierStatusOutputCurrent / 10 }
  - { <<: *rectifier, kind: temperature, value: rectifierStatusTemp }
