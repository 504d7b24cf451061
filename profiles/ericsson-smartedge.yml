vendor: Ericsson
description: SmartEdge routers, formerly Redback
enterprises: [2352]
objects:
  RBN-ENVMON-MIB:
    rbnFanDescr: 1.3.6.1.4.1.2352.2.4.1.1.1.2
    rbnFanFail: 1.3.6.1.4.1.2352.2.4.1.1.1.3
    rbnPowerDescr: 1.3.6.1.4.1.2352.2.4.1.2.1.2
    rbnPowerFail: 1.3.6.1.4.1.2352.2.4.1.2.1.3
  RBN-CPU-METER-MIB:
    rbnCpuMeterFiveSecondAvg: 1.3.6.1.4.1.2352.2.6.1.1
    rbnCpuMeterOneMinuteAvg: 1.3.6.1.4.1.2352.2.6.1.2
device:
  version: match(sysDescr, 'SEOS-(\S+?)(?:-Release)? ')
readings:
  - { kind: cpu, value: (rbnCpuMeterOneMinuteAvg ?? rbnCpuMeterFiveSecondAvg) / 100 }
  - { kind: fan_status, value: rbnFanFail, name: rbnFanDescr, ok: [false(2)], failed: [true(1)] }
  - { kind: power_supply_status, value: rbnPowerFail, name: rbnPowerDescr, ok: [false(2)], failed: [true(1)] }
