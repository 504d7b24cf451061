vendor: Ruckus
description: ICX, FastIron, NetIron and ServerIron, formerly Foundry and Brocade
enterprises: [1991]
objects:
  FOUNDRY-SN-AGENT-MIB:
    snChasSerNum: 1.3.6.1.4.1.1991.1.1.1.1.2
    snChasActualTemperature: 1.3.6.1.4.1.1991.1.1.1.1.18
    snChasWarningTemperature: 1.3.6.1.4.1.1991.1.1.1.1.19
    snChasShutdownTemperature: 1.3.6.1.4.1.1991.1.1.1.1.20
    snChasPwrSupplyDescription: 1.3.6.1.4.1.1991.1.1.1.2.1.1.2
    snChasPwrSupplyOperStatus: 1.3.6.1.4.1.1991.1.1.1.2.1.1.3
    snChasPwrSupply2Description: 1.3.6.1.4.1.1991.1.1.1.2.2.1.3
    snChasPwrSupply2OperStatus: 1.3.6.1.4.1.1991.1.1.1.2.2.1.4
    snChasFanOperStatus: 1.3.6.1.4.1.1991.1.1.1.3.1.1.3
    snChasFan2OperStatus: 1.3.6.1.4.1.1991.1.1.1.3.2.1.4
    snChasUnitSerNum: 1.3.6.1.4.1.1991.1.1.1.4.1.1.2
    snAgImgVer: 1.3.6.1.4.1.1991.1.1.2.1.11
    snAgGblCpuUtil1MinAvg: 1.3.6.1.4.1.1991.1.1.2.1.52
    snAgGblDynMemUtil: 1.3.6.1.4.1.1991.1.1.2.1.53
    snAgGblDynMemTotal: 1.3.6.1.4.1.1991.1.1.2.1.54
    snAgGblDynMemFree: 1.3.6.1.4.1.1991.1.1.2.1.55
    snAgentBrdModuleStatus: 1.3.6.1.4.1.1991.1.1.2.2.1.1.12
    snAgentBrd2ModuleStatus: 1.3.6.1.4.1.1991.1.1.2.2.2.1.6
    snAgentCpuUtilValue: 1.3.6.1.4.1.1991.1.1.2.11.1.1.4
    snAgentCpuUtilPercent: 1.3.6.1.4.1.1991.1.1.2.11.1.1.5
    snAgentCpuUtil100thPercent: 1.3.6.1.4.1.1991.1.1.2.11.1.1.6
    snAgSystemDRAMTotal: 1.3.6.1.4.1.1991.1.1.2.12.4.2
    snAgSystemDRAMFree: 1.3.6.1.4.1.1991.1.1.2.12.4.3
    snAgentTempSensorDescr: 1.3.6.1.4.1.1991.1.1.2.13.1.1.3
    snAgentTempValue: 1.3.6.1.4.1.1991.1.1.2.13.1.1.4
    snAgentTemp2SensorDescr: 1.3.6.1.4.1.1991.1.1.2.13.3.1.4
    snAgentTemp2Value: 1.3.6.1.4.1.1991.1.1.2.13.3.1.5
  FOUNDRY-SN-SWITCH-GROUP-MIB:
    snIfOpticalMonitoringTemperature: 1.3.6.1.4.1.1991.1.1.3.3.6.1.1
    snIfOpticalMonitoringTxPower: 1.3.6.1.4.1.1991.1.1.3.3.6.1.2
    snIfOpticalMonitoringRxPower: 1.3.6.1.4.1.1991.1.1.3.3.6.1.3
    snIfOpticalMonitoringTxBiasCurrent: 1.3.6.1.4.1.1991.1.1.3.3.6.1.4
device:
  model: match(sysDescr, 'Inc\. (?:Stacking System )?([^,]+),')
  version: [snAgImgVer, "match(sysDescr, 'IronWare Version (\\S+)')"]
  serial: [snChasSerNum, first(snChasUnitSerNum)]
readings:
  # The last part of the index is the seconds that the average covers.
  - kind: cpu
    value: snAgentCpuUtil100thPercent / 10000 ?? snAgentCpuUtilPercent / 100 ?? snAgentCpuUtilValue / 10000
    name: "'Slot ' + arc(1) + ' CPU ' + arc(2)"
    when: arc(3) == 300
  - { kind: memory, total: unsigned(snAgSystemDRAMTotal), free: unsigned(snAgSystemDRAMFree) }
  - { kind: memory, total: snAgGblDynMemTotal, free: snAgGblDynMemFree, fallback: true }
  - kind: temperature
    value: except(snAgentTemp2Value, 0) / 2
    name: arc(1) + '/' + arc(2) + ' ' + snAgentTemp2SensorDescr
  - kind: temperature
    value: except(snAgentTempValue, 0) / 2
    name: "'Slot ' + arc(1) + ' ' + snAgentTempSensorDescr"
    fallback: true
  - kind: temperature
    value: except(snChasActualTemperature, 0) / 2
    name: Chassis
    limits: { high_degraded: snChasWarningTemperature / 2, high_critical: snChasShutdownTemperature / 2 }
    fallback: true
  - { kind: cpu, value: snAgGblCpuUtil1MinAvg / 100, fallback: true }
  - { kind: memory, value: snAgGblDynMemUtil / 100, fallback: true }
  - &module
    kind: enclosure_status
    value: snAgentBrd2ModuleStatus
    name: "'Unit ' + arc(1) + ' module ' + arc(2)"
    ok: [moduleRunning(10)]
    failed: [moduleRejected(3), moduleBad(4)]
    absent: [moduleEmpty(0), moduleConfigured(8)]
    left_out: [moduleGoingDown(2), moduleComingUp(9)]
  - { <<: *module, value: snAgentBrdModuleStatus, name: "'Module ' + index", fallback: true }
  - &state
    kind: fan_status
    value: snChasFan2OperStatus
    name: "'Unit ' + arc(1) + ' fan ' + arc(2)"
    ok: [normal(2)]
    failed: [failure(3)]
    left_out: [other(1)]
  - { <<: *state, kind: fan_status, value: snChasFanOperStatus, name: "'Fan ' + index", fallback: true }
  - <<: *state
    kind: power_supply_status
    value: snChasPwrSupply2OperStatus
    name: "'Unit ' + arc(1) + ' PSU ' + arc(2)"
    unless: matches(snChasPwrSupply2Description, '(?i)not present')
  - <<: *state
    kind: power_supply_status
    value: snChasPwrSupplyOperStatus
    name: "'PSU ' + index"
    unless: matches(snChasPwrSupplyDescription, '(?i)not present')
    fallback: true
  - { kind: temperature, value: snIfOpticalMonitoringTemperature, interface: portName }
  - { kind: current, value: snIfOpticalMonitoringTxBiasCurrent / 1000, interface: portName }
  - kind: optical_transmit
    value: match(snIfOpticalMonitoringTxPower, '^ *(\S+) dBm')
    interface: portName
  - kind: optical_receive
    value: match(snIfOpticalMonitoringRxPower, '^ *(\S+) dBm')
    interface: portName
