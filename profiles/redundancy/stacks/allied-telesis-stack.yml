vendor: Allied Telesis
description: VCStack
mib_only: true
enterprises: [207]
objects:
  AT-VCSTACK-MIB:
    vcstackStatus: 1.3.6.1.4.1.207.8.4.4.3.13.1
    vcstackRole: 1.3.6.1.4.1.207.8.4.4.3.13.5.1.5
readings:
  - kind: stack_member
    value: vcstackRole
    ok: [backupMember(4), pendingMaster(5), fallbackMaster(7), activeMaster(8)]
    failed: [leaving(1), discovering(2), synchronizing(3), disabledMaster(6)]
    name: index
    labels: { role: "pick(vcstackRole, 8, 'active', 4, 'standby')" }
  - kind: stack_ring
    value: vcstackStatus
    ok: [normalOperation(1)]
    failed: [ringTopologyBroken(4), allStkPortsNotUp(6)]
    absent: [standaloneUnit(3), vcsDisabled(5)]
    left_out: [operatingInFailoverState(2)]
