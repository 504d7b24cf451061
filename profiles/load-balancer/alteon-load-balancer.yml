vendor: Radware
description: Real servers of Alteon
mib_only: true
enterprises: [1872]
objects:
  ALTEON-CHEETAH-LAYER4-MIB:
    slbCurCfgRealServerName: 1.3.6.1.4.1.1872.2.5.4.1.1.2.2.1.12
    slbStatRServerCurrSessions: 1.3.6.1.4.1.1872.2.5.4.2.2.1.2
    slbRealServerInfoIpAddr: 1.3.6.1.4.1.1872.2.5.4.3.1.1.2
    slbRealServerInfoState: 1.3.6.1.4.1.1872.2.5.4.3.1.1.7
readings:
  - kind: pool_member
    value: slbRealServerInfoState
    ok: [running(2)]
    failed: [failed(3)]
    left_out: [disabled(4)]
    name: slbCurCfgRealServerName ?? address(slbRealServerInfoIpAddr)
    values: { connections: slbStatRServerCurrSessions }
