vendor: SynOptics
description: LattisNet 3000, 2310 and 2800 concentrators
mib_only: true
enterprises: [45]
when: has(s3ChassisType)
objects:
  SYNOPTICS-COMMON-MIB:
    s3AgentSwMajorVer: 1.3.6.1.4.1.45.1.2.1.3
    s3AgentSwMinorVer: 1.3.6.1.4.1.45.1.2.1.4
    s3ChassisType: 1.3.6.1.4.1.45.1.3.1.1
    s3ChassisPsStatus: 1.3.6.1.4.1.45.1.3.1.5
    s3ChassisFanStatus: 1.3.6.1.4.1.45.1.3.1.6
    s3CommonBoardStatus: 1.3.6.1.4.1.45.1.3.1.8.1.4
    s3CommonBoardPsStatus: 1.3.6.1.4.1.45.1.3.1.8.1.8
  SYNOPTICS-ETHERNET-MIB:
    s3EnetBoardStatus: 1.3.6.1.4.1.45.1.3.2.2.1.1.4
    s3EnetBoardPsStatus: 1.3.6.1.4.1.45.1.3.2.2.1.1.8
device:
  model: pick(s3ChassisType, 2, '3000', 3, '3030', 4, '2310', 5, '2810')
  version: s3AgentSwMajorVer + '.' + s3AgentSwMinorVer
readings:
  - {
      kind: fan_status,
      value: s3ChassisFanStatus,
      name: Chassis fan,
      ok: [ok(1)],
      failed: [fail(2)],
      left_out: [other(3)],
    }
  # With one of two supplies lost, the chassis still runs.
  - kind: power_supply_status
    value: s3ChassisPsStatus
    name: Chassis power
    ok: [ok(1)]
    degraded: [primaryFail(2), secondaryFail(3)]
    failed: [bothFail(4)]
  # The Ethernet table repeats the common one, where an agent has both.
  - &board
    kind: enclosure_status
    value: s3CommonBoardStatus ?? s3EnetBoardStatus
    name: "'Board ' + index"
    ok: [ok(1)]
    failed: [fail(2)]
  - {
      <<: *board,
      kind: power_supply_status,
      value: s3CommonBoardPsStatus ?? s3EnetBoardPsStatus,
      name: "'Board ' + index + ' power'",
    }
