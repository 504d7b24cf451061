vendor: Ruckus
description: Real servers of ServerIron
mib_only: true
enterprises: [1991]
objects:
  FOUNDRY-SN-SW-L4-SWITCH-GROUP-MIB:
    snL4RealServerPortStatisticServerName: 1.3.6.1.4.1.1991.1.1.4.24.1.1.3
    snL4RealServerPortStatisticState: 1.3.6.1.4.1.1991.1.1.4.24.1.1.5
    snL4RealServerPortStatisticCurrentConnection: 1.3.6.1.4.1.1991.1.1.4.24.1.1.7
readings:
  - kind: pool_member
    value: snL4RealServerPortStatisticState
    ok: [active(6)]
    degraded: [suspect(4)]
    # A port that has failed is tested until it passes.
    failed: [failed(2), testing(3)]
    left_out: [disabled(0), enabled(1), shutdown(5), unbound(7), awaitUnbind(8), awaitDelete(9)]
    name: snL4RealServerPortStatisticServerName + ':' + arc(-1)
    values: { connections: snL4RealServerPortStatisticCurrentConnection }
