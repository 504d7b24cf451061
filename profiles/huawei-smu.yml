vendor: Huawei
description: DC power systems with a site monitoring unit
enterprises: [2011]
when: has(hwDcsTotalVoltage)
objects:
  HUAWEI-SITE-MONITOR-MIB:
    hwMonEquipSoftwareVersion: 1.3.6.1.4.1.2011.6.164.1.2.2.1.1.5
    hwRectsTotalCurrent: 1.3.6.1.4.1.2011.6.164.1.3.1.3
    hwRectOperStatus: 1.3.6.1.4.1.2011.6.164.1.3.2.2.1.99
    hwBattsTotalCurrent: 1.3.6.1.4.1.2011.6.164.1.4.2.1
    hwBattsPreDischargeTime: 1.3.6.1.4.1.2011.6.164.1.4.2.2
    hwBattsChargeStatus: 1.3.6.1.4.1.2011.6.164.1.4.2.3
    hwBattStringRemainCapacityPercent: 1.3.6.1.4.1.2011.6.164.1.4.4.2.1.3
    hwBattStringOperStatus: 1.3.6.1.4.1.2011.6.164.1.4.4.2.1.99
    hwApOrAblVoltage: 1.3.6.1.4.1.2011.6.164.1.5.2.1.1.4
    hwBpOrBclVoltage: 1.3.6.1.4.1.2011.6.164.1.5.2.1.1.5
    hwCpOrCalVoltage: 1.3.6.1.4.1.2011.6.164.1.5.2.1.1.6
    hwDcsTotalVoltage: 1.3.6.1.4.1.2011.6.164.1.6.1.3
    hwDcsTotalCurrent: 1.3.6.1.4.1.2011.6.164.1.6.1.4
    hwDcsTotalPower: 1.3.6.1.4.1.2011.6.164.1.6.1.5
    hwDcOutputVoltage: 1.3.6.1.4.1.2011.6.164.1.6.2.1.1.4
    hwDcOutputCurrent: 1.3.6.1.4.1.2011.6.164.1.6.2.1.1.5
device:
  version: first(hwMonEquipSoftwareVersion)
readings:
  # Currents and voltages are in tenths, and 2147483647 stands for no reading.
  - &voltage { kind: voltage, value: "except(hwDcsTotalVoltage, 2147483647) / 10", name: DC bus }
  - { <<: *voltage, kind: current, value: "except(hwDcsTotalCurrent, 2147483647) / 10" }
  - { <<: *voltage, kind: power, value: "except(hwDcsTotalPower, 2147483647)" }
  - &voltage2
    kind: voltage
    value: except(hwDcOutputVoltage, 2147483647) / 10
    name: "'DC output ' + index"
  - { <<: *voltage2, kind: current, value: "except(hwDcOutputCurrent, 2147483647) / 10" }
  - { kind: current, value: "except(hwRectsTotalCurrent, 2147483647) / 10", name: Rectifiers }
  - { kind: current, value: "except(hwBattsTotalCurrent, 2147483647) / 10", name: Battery }
  - { kind: voltage, value: "except(hwApOrAblVoltage, 2147483647) / 10", name: "'Input ' + index + ' L1'" }
  - { kind: voltage, value: "except(hwBpOrBclVoltage, 2147483647) / 10", name: "'Input ' + index + ' L2'" }
  - { kind: voltage, value: "except(hwCpOrCalVoltage, 2147483647) / 10", name: "'Input ' + index + ' L3'" }
  - { kind: battery_charge, value: "except(hwBattStringRemainCapacityPercent, 2147483647) / 1000" }
  - { kind: battery_time_left, value: "except(hwBattsPreDischargeTime, 0, 2147483647) * 60" }
  - { kind: on_battery, value: "except(hwBattsChargeStatus, 255) == 3" }
  - kind: battery_status
    value: hwBattStringOperStatus
    ok: [normal(1), alarmResume(254)]
    degraded: [tempHigh(2), tempLow(3), overCurrent(5), unbalance(6)]
    failed: [loopBreak(4)]
    left_out: [other(255)]
  - kind: power_supply_status
    value: hwRectOperStatus
    name: "'Rectifier ' + index"
    ok: [normal(1), alarmResume(254)]
    degraded: [protect(3), commFail(4)]
    failed: [fault(2)]
    left_out: [switchOff(5), invalid(6), noConfig(7), other(255)]
