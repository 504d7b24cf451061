vendor: Cisco
description: ASA and Firepower failover, Nexus vPC, and wireless controllers in a pair
enterprises: [9]
objects:
  CISCO-FIREWALL-MIB:
    cfwHardwareInformation: 1.3.6.1.4.1.9.9.147.1.2.1.1.1.2
    cfwHardwareStatusValue: 1.3.6.1.4.1.9.9.147.1.2.1.1.1.3
    cfwHardwareStatusDetail: 1.3.6.1.4.1.9.9.147.1.2.1.1.1.4
  CISCO-RF-MIB:
    cRFStatusPeerUnitState: 1.3.6.1.4.1.9.9.176.1.1.4
  # From CISCO-VPC-MIB.
  cVpcPeerKeepAliveStatus: 1.3.6.1.4.1.9.9.807.1.1.2.1.2
  cVpcRoleStatus: 1.3.6.1.4.1.9.9.807.1.2.1.1.2
  cVpcStatusPeerLinkIfIndex: 1.3.6.1.4.1.9.9.807.1.4.1.1.2
  cVpcStatusHostLinkConsistencyStatus: 1.3.6.1.4.1.9.9.807.1.4.2.1.5
let:
  # Row 4 is the failover link. A firewall that stands alone calls both units down.
  standsAlone: >-
    matches(cfwHardwareStatusDetail, '(?i)failover off|not configured') ||
    matches(cfwHardwareStatusDetail[4], '(?i)not configured') || count(cfwHardwareStatusValue, cfwHardwareStatusValue >= 9) == 0
  peerLinkUp: ifOperStatus[cVpcStatusPeerLinkIfIndex] == 1
  consistent: cVpcStatusHostLinkConsistencyStatus != 2
readings:
  - kind: ha_member
    when: oneOf(index, 6, 7)
    value: cfwHardwareStatusValue
    ok: [up(2), backup(8), active(9), standby(10)]
    failed: [other(1), down(3), error(4), overTemp(5), busy(6), noMedia(7)]
    disabled: standsAlone
    name: pick(index, 6, 'primary', 7, 'secondary')
    labels:
      serial: "matches(cfwHardwareInformation, 'this device') ? entPhysicalSerialNum[chassis] : ''"
    values: { active: cfwHardwareStatusValue == 9 }
  # Both switches of a vPC domain forward, whatever their roles.
  - kind: ha_member
    value: cVpcRoleStatus
    ok: [primarySecondary(1), primary(2), secondaryPrimary(3), secondary(4)]
    failed: [noneEstablished(5)]
    name: "'local'"
    values:
      active: cVpcRoleStatus != 5
      in_sync: min(consistent)
  # The peer lives while either path to it does.
  - kind: ha_member
    value: "(peerLinkUp ?? false) || pick(cVpcPeerKeepAliveStatus, 2, true, 3, false, 4, false, 6, false, 7, false)"
    rows: cVpcPeerKeepAliveStatus
    name: "'peer'"
  # On a switch, this MIB is about supervisors or a stack. A controller that stands alone gives 0 or disabled(2).
  - kind: ha_member
    when: matches(sysDescr, '^Cisco Controller|C9800')
    value: cRFStatusPeerUnitState
    ok: [standbyHot(9), active(14), activeExtraload(15), standbyWarm(17)]
    degraded: [activeFast(10), activeDrain(11), activePreconfig(12), activePostconfig(13), activeHandback(16)]
    failed:
      - initialization(3)
      - negotiation(4)
      - standbyCold(5)
      - standbyColdConfig(6)
      - standbyColdFileSys(7)
      - standbyColdBulk(8)
    absent: [0, notKnown(1), disabled(2)]
    name: "'peer'"
