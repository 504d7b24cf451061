vendor: Huawei
description: OptiX RTN microwave links
enterprises: [2011]
when: matches(sysObjectID, '\.2011\.2\.25\.')
objects:
  OPTIX-BOARD-MANAGE-MIB:
    optixLogBoardLogType: 1.3.6.1.4.1.2011.2.25.4.30.14.1.1.1.2
    optixLogBoardTempHighTh: 1.3.6.1.4.1.2011.2.25.4.30.14.1.1.1.3
    optixLogBoardTempLowTh: 1.3.6.1.4.1.2011.2.25.4.30.14.1.1.1.4
    optixLogBoardCurTemp: 1.3.6.1.4.1.2011.2.25.4.30.14.1.1.1.5
    optixPhyBoardType: 1.3.6.1.4.1.2011.2.25.4.30.14.1.2.1.2
    optixPhyBoardState: 1.3.6.1.4.1.2011.2.25.4.30.14.1.2.1.3
  OPTIX-RTN-ODU-MGR-MIB:
    optixRtnOduFactoryInfo: 1.3.6.1.4.1.2011.2.25.4.40.4.10.13.1.1
device:
  version: match(sysDescr, 'V\d{3}R\d{3}\w*')
  serial: first(optixRtnOduFactoryInfo)
readings:
  - kind: temperature
    value: optixLogBoardCurTemp
    name: "'Slot ' + index + ' ' + optixLogBoardLogType"
    limits:
      low_degraded: optixLogBoardTempLowTh
      high_degraded: optixLogBoardTempHighTh
  - &state
    kind: fan_status
    value: optixPhyBoardState
    name: "'Slot ' + index + ' ' + optixPhyBoardType"
    when: optixPhyBoardType == 'fan'
    ok: [work(1)]
    failed: [notWork(0)]
  - { <<: *state, kind: enclosure_status, when: optixPhyBoardType != 'fan' }
