vendor: D-Link
description: Switches and access points
enterprises: [171]
objects:
  RMON2-MIB:
    probeSoftwareRev: 1.3.6.1.2.1.16.19.2
  AGENT-GENERAL-MIB:
    agentCPUutilizationIn5sec: 1.3.6.1.4.1.171.12.1.1.6.1
    agentCPUutilizationIn1min: 1.3.6.1.4.1.171.12.1.1.6.2
    agentDRAMutilizationTotalDRAM: 1.3.6.1.4.1.171.12.1.1.9.1.2
    agentDRAMutilization: 1.3.6.1.4.1.171.12.1.1.9.1.4
    agentSerialNumber: 1.3.6.1.4.1.171.12.1.1.12
  EQUIPMENT-MIB:
    swPowerStatus: 1.3.6.1.4.1.171.12.11.1.6.1.3
    swFanStatus: 1.3.6.1.4.1.171.12.11.1.7.1.3
    swFanSpeed: 1.3.6.1.4.1.171.12.11.1.7.1.6
    swTemperatureCurrent: 1.3.6.1.4.1.171.12.11.1.8.1.2
    swTemperatureHighThresh: 1.3.6.1.4.1.171.12.11.1.8.1.3
    swTemperatureLowThresh: 1.3.6.1.4.1.171.12.11.1.8.1.4
    swUnitMgmtSerialNumber: 1.3.6.1.4.1.171.12.11.1.9.4.1.17
  DLINKSW-ENTITY-EXT-MIB:
    dEntityExtEnvTempDescr: 1.3.6.1.4.1.171.14.5.1.1.1.1.3
    dEntityExtEnvTempCurrent: 1.3.6.1.4.1.171.14.5.1.1.1.1.4
    dEntityExtEnvTempThresholdLow: 1.3.6.1.4.1.171.14.5.1.1.1.1.5
    dEntityExtEnvTempThresholdHigh: 1.3.6.1.4.1.171.14.5.1.1.1.1.6
    dEntityExtEnvTempStatus: 1.3.6.1.4.1.171.14.5.1.1.1.1.7
    dEntityExtEnvFanDescr: 1.3.6.1.4.1.171.14.5.1.1.2.1.3
    dEntityExtEnvFanStatus: 1.3.6.1.4.1.171.14.5.1.1.2.1.4
    dEntityExtEnvPowerDescr: 1.3.6.1.4.1.171.14.5.1.1.3.1.3
    dEntityExtEnvPowerStatus: 1.3.6.1.4.1.171.14.5.1.1.3.1.6
    dEntityExtUnitStatus: 1.3.6.1.4.1.171.14.5.1.3.1.2
    dEntityExtMemUtilTotal: 1.3.6.1.4.1.171.14.5.1.4.1.3
    dEntityExtMemUtilUsed: 1.3.6.1.4.1.171.14.5.1.4.1.4
    dEntityExtCpuUtilOneMinute: 1.3.6.1.4.1.171.14.5.1.7.1.4
    dEntityExtCpuUtilFiveMinutes: 1.3.6.1.4.1.171.14.5.1.7.1.5
let:
  unit: "'Unit ' + index"
device:
  model: match(sysDescr, '\b((?:WS6-)?D[A-Z]{2}-\d\S*)')
  version:
    - match(probeSoftwareRev, '\d.*')
    - match(sysDescr, ' (\d+\.\d+\.\w+)$')
    - match(ifDescr[1], ' (?:R|firmware )(\d+\.\d+\.\w+) ')
  serial:
    - agentSerialNumber
    - first(swUnitMgmtSerialNumber)
readings:
  - { kind: cpu, value: (agentCPUutilizationIn1min ?? agentCPUutilizationIn5sec) / 100 }
  - kind: memory
    value: agentDRAMutilization / 100
    total: agentDRAMutilizationTotalDRAM * 1024
    name: unit
  - kind: temperature
    value: swTemperatureCurrent
    name: unit
    limits: { low_degraded: swTemperatureLowThresh, high_degraded: swTemperatureHighThresh }
  - kind: power_supply_status
    value: swPowerStatus
    ok: [working(3)]
    degraded: [lowVoltage(1), overCurrent(2), connect(5)]
    failed: [fail(4)]
    absent: [disconnect(6)]
    left_out: [other(0)]
  - kind: fan_status
    value: swFanStatus
    ok: [working(1), speed-0(3), speed-low(4), speed-middle(5), speed-high(6)]
    failed: [fail(2)]
    left_out: [other(0)]
  - { kind: fan_speed, value: swFanSpeed, unless: swFanStatus == 0 }
  - { kind: cpu, value: (dEntityExtCpuUtilOneMinute ?? dEntityExtCpuUtilFiveMinutes) / 100 }
  - &space
    kind: memory
    when: arc(2) == 1
    used: dEntityExtMemUtilUsed * 1024
    total: dEntityExtMemUtilTotal * 1024
    name: "'Unit ' + arc(1)"
  - { <<: *space, kind: filesystem, when: arc(2) == 2, name: "'Unit ' + arc(1) + ' flash'" }
  - kind: temperature
    value: dEntityExtEnvTempCurrent
    name: dEntityExtEnvTempDescr
    limits: { low_degraded: dEntityExtEnvTempThresholdLow, high_degraded: dEntityExtEnvTempThresholdHigh }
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
  - {
      kind: temperature_status,
      value: dEntityExtEnvTempStatus,
      name: dEntityExtEnvTempDescr,
      ok: [ok(1)],
      degraded: [abnormal(2)],
    }
  - kind: enclosure_status
    value: dEntityExtUnitStatus
    name: unit
    ok: [ok(1)]
    failed: [failed(2)]
    absent: [empty(3)]
