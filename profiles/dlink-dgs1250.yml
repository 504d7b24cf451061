vendor: D-Link
description: DGS-1250 switches
enterprises: [171]
when: matches(sysObjectID, '\.171\.10\.165\.') || has(dEntityExtCpuUtilFiveMinutes)
objects:
  DLINKSW-ENTITY-EXT-MIB:
    dEntityExtEnvTempDescr: 1.3.6.1.4.1.171.11.165.1000.5.1.1.1.1.3
    dEntityExtEnvTempCurrent: 1.3.6.1.4.1.171.11.165.1000.5.1.1.1.1.4
    dEntityExtEnvFanDescr: 1.3.6.1.4.1.171.11.165.1000.5.1.1.2.1.3
    dEntityExtEnvFanStatus: 1.3.6.1.4.1.171.11.165.1000.5.1.1.2.1.4
    dEntityExtEnvPowerDescr: 1.3.6.1.4.1.171.11.165.1000.5.1.1.3.1.3
    dEntityExtEnvPowerStatus: 1.3.6.1.4.1.171.11.165.1000.5.1.1.3.1.6
    dEntityExtMemUtilTotal: 1.3.6.1.4.1.171.11.165.1000.5.1.4.1.3
    dEntityExtMemUtilUsed: 1.3.6.1.4.1.171.11.165.1000.5.1.4.1.4
    dEntityExtCpuUtilFiveMinutes: 1.3.6.1.4.1.171.11.165.1000.5.1.7.1.5
  DLINKSW-DDM-MIB:
    dDdmIfInfoCurrentTemperature: 1.3.6.1.4.1.171.11.165.1000.72.1.4.1.1.1
    dDdmIfInfoHighAlarmTemperature: 1.3.6.1.4.1.171.11.165.1000.72.1.4.1.1.3
    dDdmIfInfoHighWarnTemperature: 1.3.6.1.4.1.171.11.165.1000.72.1.4.1.1.4
    dDdmIfInfoLowWarnTemperature: 1.3.6.1.4.1.171.11.165.1000.72.1.4.1.1.5
    dDdmIfInfoLowAlarmTemperature: 1.3.6.1.4.1.171.11.165.1000.72.1.4.1.1.6
    dDdmIfInfoCurrentVoltage: 1.3.6.1.4.1.171.11.165.1000.72.1.4.1.1.7
    dDdmIfInfoCurrentBiasCurrent: 1.3.6.1.4.1.171.11.165.1000.72.1.4.1.1.13
    dDdmIfInfoCurrentTxPower: 1.3.6.1.4.1.171.11.165.1000.72.1.4.1.1.19
    dDdmIfInfoCurrentRxPower: 1.3.6.1.4.1.171.11.165.1000.72.1.4.1.1.25
device:
  model: match(sysDescr, '^DGS.+')
readings:
  - { kind: cpu, value: dEntityExtCpuUtilFiveMinutes / 100 }
  - &space
    kind: memory
    when: arc(2) == 1
    used: dEntityExtMemUtilUsed * 1024
    total: dEntityExtMemUtilTotal * 1024
    name: Memory
  - { <<: *space, kind: filesystem, when: arc(2) == 2, name: Flash }
  - { kind: temperature, value: dEntityExtEnvTempCurrent, name: dEntityExtEnvTempDescr }
  - kind: fan_status
    value: dEntityExtEnvFanStatus
    name: dEntityExtEnvFanDescr
    ok: [ok(1)]
    failed: [fault(2)]
  - kind: power_supply_status
    value: dEntityExtEnvPowerStatus
    name: dEntityExtEnvPowerDescr
    ok: [inOperation(1)]
    failed: [failed(2)]
    absent: [empty(3)]
  - kind: temperature
    value: dDdmIfInfoCurrentTemperature / 1000
    interface: portName
    limits:
      low_critical: dDdmIfInfoLowAlarmTemperature / 1000
      low_degraded: dDdmIfInfoLowWarnTemperature / 1000
      high_degraded: dDdmIfInfoHighWarnTemperature / 1000
      high_critical: dDdmIfInfoHighAlarmTemperature / 1000
  - { kind: voltage, value: dDdmIfInfoCurrentVoltage / 100, interface: portName }
  - { kind: current, value: dDdmIfInfoCurrentBiasCurrent / 1000, interface: portName }
  - { kind: optical_transmit, value: fromMilliwatts(dDdmIfInfoCurrentTxPower / 10000), interface: portName }
  - { kind: optical_receive, value: fromMilliwatts(dDdmIfInfoCurrentRxPower / 10000), interface: portName }
