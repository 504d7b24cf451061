vendor: Marvell
description: Switches of many makers with Radlan firmware
enterprises: [89]
generic: true
when: "!matches(sysObjectID, '^1\\.3\\.6\\.1\\.4\\.1\\.89\\.1\\.1\\.62\\.')"
objects:
  RADLAN-rndMng:
    rlCpuUtilDuringLastSecond: 1.3.6.1.4.1.89.1.7
    rlCpuUtilDuringLastMinute: 1.3.6.1.4.1.89.1.8
    rlCpuUtilDuringLast5Minutes: 1.3.6.1.4.1.89.1.9
  RADLAN-Physicaldescription-MIB:
    rlPhdUnitGenParamSoftwareVersion: 1.3.6.1.4.1.89.53.14.1.2
    rlPhdUnitGenParamSerialNum: 1.3.6.1.4.1.89.53.14.1.5
    rlPhdUnitGenParamModelName: 1.3.6.1.4.1.89.53.14.1.11
    rlPhdUnitEnvParamMainPSStatus: 1.3.6.1.4.1.89.53.15.1.2
    rlPhdUnitEnvParamRedundantPSStatus: 1.3.6.1.4.1.89.53.15.1.3
    rlPhdUnitEnvParamTempSensorValue: 1.3.6.1.4.1.89.53.15.1.9
    rlPhdUnitEnvParamTempSensorStatus: 1.3.6.1.4.1.89.53.15.1.10
  RADLAN-HWENVIROMENT:
    rlEnvMonFanStatusDescr: 1.3.6.1.4.1.89.83.1.1.1.2
    rlEnvMonFanState: 1.3.6.1.4.1.89.83.1.1.1.3
    rlEnvMonSupplyStatusDescr: 1.3.6.1.4.1.89.83.1.2.1.2
    rlEnvMonSupplyState: 1.3.6.1.4.1.89.83.1.2.1.3
device:
  model:
    - first(rlPhdUnitGenParamModelName)
    - entPhysicalModelName[chassis]
    - entPhysicalDescr[chassis]
  version: first(rlPhdUnitGenParamSoftwareVersion)
  serial: first(rlPhdUnitGenParamSerialNum)
readings:
  - kind: cpu
    value: except(rlCpuUtilDuringLast5Minutes ?? rlCpuUtilDuringLastMinute ?? rlCpuUtilDuringLastSecond, 101) / 100
    fallback: true
  # Later firmware has a sixth fan's state (1 to 9) in the value's column, and the value in the next.
  - kind: temperature
    value: "rlPhdUnitEnvParamTempSensorValue > 9 ? rlPhdUnitEnvParamTempSensorValue : except(rlPhdUnitEnvParamTempSensorStatus, 0, 1, 2, 3)"
    name: "'Unit ' + index"
    fallback: true
  - &state
    kind: fan_status
    value: rlEnvMonFanState
    name: rlEnvMonFanStatusDescr
    fallback: true
    ok: [normal(1), restore(7)]
    degraded: [warning(2)]
    failed: [critical(3), shutdown(4), notFunctioning(6)]
    absent: [notPresent(5)]
  - { <<: *state, kind: power_supply_status, value: rlEnvMonSupplyState, name: rlEnvMonSupplyStatusDescr }
  - &state2
    kind: power_supply_status
    value: rlPhdUnitEnvParamMainPSStatus
    name: "'Unit ' + index + ' main PSU'"
    fallback: true
    unless: count(rlEnvMonSupplyState) > 0
    partial: true
    ok: [normal(1), restore(7)]
    degraded: [warning(2)]
    failed: [critical(3), shutdown(4), notFunctioning(6)]
    absent: [notPresent(5)]
  # Many models give notFunctioning(6) when no redundant supply is fitted.
  - <<: *state2
    kind: power_supply_status
    value: rlPhdUnitEnvParamRedundantPSStatus
    name: "'Unit ' + index + ' redundant PSU'"
    ok: [normal(1), restore(7)]
    failed: [critical(3), shutdown(4)]
    absent: [notPresent(5), notFunctioning(6)]
