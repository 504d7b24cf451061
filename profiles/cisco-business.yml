vendor: Cisco
description: Small Business, CBS and Catalyst 1200 and 1300 switches
enterprises: [9]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.9\.6\.1\.') || matches(sysDescr, '^Catalyst 1[23]00') || has(rlCpuUtilDuringLastMinute)
objects:
  CISCOSB-rndMng:
    rlCpuUtilDuringLastMinute: 1.3.6.1.4.1.9.6.1.101.1.8
  CISCOSB-Physicaldescription-MIB:
    rlPhdUnitGenParamSoftwareVersion: 1.3.6.1.4.1.9.6.1.101.53.14.1.2
    rlPhdUnitGenParamSerialNum: 1.3.6.1.4.1.9.6.1.101.53.14.1.5
    rlPhdUnitGenParamModelName: 1.3.6.1.4.1.9.6.1.101.53.14.1.11
    rlPhdUnitEnvParamMainPSStatus: 1.3.6.1.4.1.9.6.1.101.53.15.1.2
    rlPhdUnitEnvParamTempSensorValue: 1.3.6.1.4.1.9.6.1.101.53.15.1.10
    rlPhdUnitEnvParamTempSensorStatus: 1.3.6.1.4.1.9.6.1.101.53.15.1.11
    rlPhdUnitEnvParamTempSensorWarningThresholdValue: 1.3.6.1.4.1.9.6.1.101.53.15.1.12
    rlPhdUnitEnvParamTempSensorCriticalThresholdValue: 1.3.6.1.4.1.9.6.1.101.53.15.1.13
  CISCOSB-HWENVIROMENT:
    rlEnvMonFanStatusDescr: 1.3.6.1.4.1.9.6.1.101.83.1.1.1.2
    rlEnvMonFanState: 1.3.6.1.4.1.9.6.1.101.83.1.1.1.3
    rlEnvMonSupplyStatusDescr: 1.3.6.1.4.1.9.6.1.101.83.1.2.1.2
    rlEnvMonSupplyState: 1.3.6.1.4.1.9.6.1.101.83.1.2.1.3
    rlEnvFanDataTemp: 1.3.6.1.4.1.9.6.1.101.83.5.1.1.2
  CISCOSB-PHY-MIB:
    rlPhyTestGetResult: 1.3.6.1.4.1.9.6.1.101.90.1.2.1.3
  CISCOSB-POE-MIB:
    rlPethPsePortOutputPower: 1.3.6.1.4.1.9.6.1.101.108.1.1.5
device:
  model:
    - first(rlPhdUnitGenParamModelName)
    - match(sysDescr, '^([A-Z]{2,3}\d{3}\S*) ')
  version: first(rlPhdUnitGenParamSoftwareVersion)
  serial: first(rlPhdUnitGenParamSerialNum)
readings:
  - { kind: cpu, value: "except(rlCpuUtilDuringLastMinute, 101) / 100" }
  - &state
    kind: fan_status
    value: rlEnvMonFanState
    name: rlEnvMonFanStatusDescr ?? entityName
    ok: [normal(1), backingUp(8)]
    degraded: [warning(2)]
    failed: [critical(3), shutdown(4), notFunctioning(6)]
    absent: [notPresent(5)]
    left_out: [notAvailable(7), readingFailed(9)]
  - <<: *state
    kind: power_supply_status
    value: rlEnvMonSupplyState
    name: rlEnvMonSupplyStatusDescr ?? entityName
  - { kind: temperature, value: "except(rlEnvFanDataTemp, 0)", name: "'Unit ' + index" }
  - kind: temperature
    value: except(rlPhdUnitEnvParamTempSensorValue, 0)
    unless: rlPhdUnitEnvParamTempSensorStatus != 1
    name: "'Unit ' + index"
    limits:
      high_degraded: rlPhdUnitEnvParamTempSensorWarningThresholdValue
      high_critical: rlPhdUnitEnvParamTempSensorCriticalThresholdValue
    fallback: true
  - {
      <<: *state,
      kind: power_supply_status,
      value: rlPhdUnitEnvParamMainPSStatus,
      name: "'Unit ' + index + ' PSU'",
      fallback: true,
    }
  - kind: power
    value: except(rlPethPsePortOutputPower, 0) / 1000
    name: (ifName[arc(2)] ?? 'Port ' + arc(2)) + ' PoE'
  # The last arc of the index is the kind of test.
  - &optic
    kind: temperature
    value: rlPhyTestGetResult
    when: arc(2) == 5
    unless: rlPhyTestGetResult[arc(1) + '.6'] == 0
    interface: ifName[arc(1)] ?? ifDescr[arc(1)]
  - { <<: *optic, kind: voltage, value: rlPhyTestGetResult / 1000000, when: arc(2) == 6 }
  - { <<: *optic, kind: current, value: rlPhyTestGetResult / 1000000, when: arc(2) == 7 }
  - { <<: *optic, kind: optical_transmit, value: rlPhyTestGetResult / 1000, when: arc(2) == 8 }
  - { <<: *optic, kind: optical_receive, value: rlPhyTestGetResult / 1000, when: arc(2) == 9 }
