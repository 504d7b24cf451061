vendor: Cisco
description: Virtual and real servers of IOS SLB and the CSM
mib_only: true
enterprises: [9]
objects:
  CISCO-SLB-MIB:
    slbRealState: 1.3.6.1.4.1.9.9.161.1.3.1.1.4
    slbRealNumberOfConnections: 1.3.6.1.4.1.9.9.161.1.3.1.1.5
    slbVirtualServerState: 1.3.6.1.4.1.9.9.161.1.4.1.1.2
    slbVirtualNumberOfConnections: 1.3.6.1.4.1.9.9.161.1.4.1.1.17
indexes:
  - { entity: gauge, farm: DisplayString, realAddress: InetAddressIPv4, port: gauge }
readings:
  - kind: virtual_server
    value: slbVirtualServerState
    ok: [inService(2), standby(3)]
    failed: [inOperReal(4), stbInOperReal(5), testReal(6), outOfMemory(7)]
    left_out: [outOfService(1)]
    name: indexText(2)
  - { kind: virtual_server_connections, value: slbVirtualNumberOfConnections, name: indexText(2) }
  - kind: pool_member
    value: slbRealState
    ok: [inService(2), standby(16)]
    degraded: [maxConnsThrottle(6), maxClientsThrottle(7), dfpThrottle(8), maxLoad(18)]
    failed:
      [
        failed(3),
        readyToTest(4),
        testing(5),
        probeFailed(9),
        probeTesting(10),
        testWait(12),
        inbandProbeFailed(13),
        returnCodeFailed(14),
        arpFailed(15),
      ]
    left_out: [outOfService(1), operWait(11), inactive(17)]
    name: realAddress + ':' + port
    labels: { pool: farm }
    values: { connections: slbRealNumberOfConnections }
