vendor: Alcatel-Lucent
description: OmniSwitch stacks and virtual chassis
enterprises: [6486]
objects:
  ALCATEL-IND1-STACK-MANAGER-MIB:
    alaStackMgrChasRole: 1.3.6.1.4.1.6486.800.1.2.1.24.1.1.1.1.3
    alaStackMgrChasState: 1.3.6.1.4.1.6486.800.1.2.1.24.1.1.1.1.10
    alaStackMgrStackStatus: 1.3.6.1.4.1.6486.800.1.2.1.24.1.1.3
  ALCATEL-IND1-VIRTUAL-CHASSIS-MIB:
    virtualChassisRole: 1.3.6.1.4.1.6486.801.1.2.1.69.1.1.2.1.3
    virtualChassisStatus: 1.3.6.1.4.1.6486.801.1.2.1.69.1.1.2.1.5
let:
  serialOf(entity): entPhysicalSerialNum[find(entPhysicalName, entity)]
readings:
  - kind: stack_member
    value: alaStackMgrChasState
    ok: [running(1)]
    failed: [duplicateSlot(2), clearedSlot(3), outOfSlots(4), outOfTokens(5), badMix(6), inc-Lic(7)]
    name: index
    labels:
      role: pick(alaStackMgrChasRole, 1, 'active', 2, 'standby', 3, 'member')
      serial: serialOf('NI-' + index)
  - kind: stack_ring
    when: count(alaStackMgrChasState) > 1
    value: alaStackMgrStackStatus
    ok: [loop(1)]
    failed: [noloop(2)]
  - kind: stack_member
    value: virtualChassisStatus
    ok: [running(1), runtimeJoined(20)]
    failed:
      - init(0)
      - invalidChassisId(2)
      - helloDown(3)
      - duplicateChassisId(4)
      - mismatchImage(5)
      - mismatchChassisType(6)
      - mismatchHelloInterval(7)
      - mismatchControlVlan(8)
      - mismatchGroup(9)
      - mismatchLicenseConfig(10)
      - invalidLicense(11)
      - splitTopology(12)
      - failureShutdown(14)
      - mismatchTableMode(15)
      - unavailable(16)
      - rebootNotJoined(17)
      - runtimeLeft(19)
    left_out: [commandShutdown(13), rebootAdded(18)]
    name: index
    labels:
      role: pick(virtualChassisRole, 1, 'active', 2, 'member')
      serial: serialOf(index + '/CMM-A')
