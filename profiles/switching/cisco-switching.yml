vendor: Cisco
description: Error-disabled ports, and the names and power of PoE supplies and ports
enterprises: [9]
objects:
  CISCO-ERR-DISABLE-MIB:
    cErrDisableIfStatusCause: 1.3.6.1.4.1.9.9.548.1.3.1.1.2
  CISCO-POWER-ETHERNET-EXT-MIB:
    cpeExtPsePortPwrConsumption: 1.3.6.1.4.1.9.9.402.1.2.1.9
    cpeExtPsePortEntPhyIndex: 1.3.6.1.4.1.9.9.402.1.2.1.11
    cpeExtMainPseDescr: 1.3.6.1.4.1.9.9.402.1.3.1.2
    cpeExtMainPseUsedPower: 1.3.6.1.4.1.9.9.402.1.3.1.4
let:
  supplyName: cpeExtMainPseDescr[index] ?? index
  poweredPort: entPhysicalName[except(cpeExtPsePortEntPhyIndex[index], 0)] ?? poePortName
readings:
  # A row with a VLAN is for that VLAN alone, and the port stays up.
  - kind: disabled_port
    value: has(cErrDisableIfStatusCause)
    when: arc(2) == 0
    interface: at(arc(1), portName)
    labels:
      ifIndex: arc(1)
      cause: >-
        pick(cErrDisableIfStatusCause, 1, 'udld', 2, 'bpduGuard', 3, 'channelMisconfig', 4, 'pagpFlap',
        5, 'dtpFlap', 6, 'linkFlap', 7, 'l2ptGuard', 8, 'dot1xSecurityViolation', 9, 'portSecurityViolation',
        10, 'gbicInvalid', 11, 'dhcpRateLimit', 12, 'unicastFlood', 13, 'vmps', 14, 'stormControl',
        15, 'inlinePower', 16, 'arpInspection', 17, 'portLoopback', 18, 'packetBuffer', 19, 'macLimit',
        20, 'linkMonitorFailure', 21, 'oamRemoteFailure', 22, 'dot1adIncompEtype', 23, 'dot1adIncompTunnel',
        24, 'sfpConfigMismatch', 25, 'communityLimit', 26, 'invalidPolicy', 27, 'lsGroup', 28, 'ekey',
        29, 'portModeFailure', 30, 'pppoeIaRateLimit', 31, 'oamRemoteCriticalEvent', 32, 'oamRemoteDyingGasp',
        33, 'oamRemoteLinkFault', 34, 'mvrp', 35, 'tranceiverIncomp', 37, 'portReinitLimitReached',
        38, 'adminRxBBCreditPerfBufIncomp', 39, 'ficonNotEnabled', 40, 'adminModeIncomp', 41, 'adminSpeedIncomp',
        42, 'adminRxBBCreditIncomp', 43, 'adminRxBufSizeIncomp', 44, 'eppFailure', 45, 'osmEPortUp',
        46, 'osmNonEPortUp', 47, 'udldUniDir', 48, 'udldTxRxLoop', 49, 'udldNeighbourMismatch', 50, 'udldEmptyEcho',
        51, 'udldAggrasiveModeLinkFailed', 52, 'excessivePortInterrupts', 53, 'channelErrDisabled',
        54, 'hwProgFailed', 55, 'internalHandshakeFailed', 56, 'stpInconsistencyOnVpcPeerLink',
        57, 'stpPortStateFailure', 58, 'ipConflict', 59, 'multipleMSapIdsRcvd', 60, 'oneHundredPdusWithoutAck',
        61, 'ipQosCompatCheckFailure', 62, 'loopDetect') ?? 'other'
  - { kind: poe_supply, value: poeSupplyState, name: supplyName }
  - kind: poe_budget
    when: poeIsFitted
    name: supplyName
    values:
      {
        budget: pethMainPsePower,
        drawn: pethMainPseConsumptionPower,
        allocated: cpeExtMainPseUsedPower / 1000,
      }
  - { kind: poe_port, value: poePortState, name: poweredPort, fallback: true }
  - { kind: poe_port_power, value: "except(cpeExtPsePortPwrConsumption, 0) / 1000", name: poweredPort }
