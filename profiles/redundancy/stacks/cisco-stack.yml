vendor: Cisco
description: StackWise, StackWise Virtual and VSS
enterprises: [9]
objects:
  CISCO-STACKWISE-MIB:
    cswRingRedundant: 1.3.6.1.4.1.9.9.500.1.1.3
    cswStackType: 1.3.6.1.4.1.9.9.500.1.1.7
    cswSwitchNumCurrent: 1.3.6.1.4.1.9.9.500.1.2.1.1.1
    cswSwitchRole: 1.3.6.1.4.1.9.9.500.1.2.1.1.3
    cswSwitchState: 1.3.6.1.4.1.9.9.500.1.2.1.1.6
  # From CISCO-VIRTUAL-SWITCH-MIB.
  cvsChassisSwitchID: 1.3.6.1.4.1.9.9.388.1.2.2.1.1
  cvsChassisRole: 1.3.6.1.4.1.9.9.388.1.2.2.1.2
readings:
  - kind: stack_member
    value: cswSwitchState
    ok: [ready(4)]
    failed:
      - waiting(1)
      - progressing(2)
      - added(3)
      - sdmMismatch(5)
      - verMismatch(6)
      - featureMismatch(7)
      - newMasterInit(8)
      - invalid(10)
      - removed(11)
    absent: [provisioned(9)]
    name: cswSwitchNumCurrent ?? match(entityName, '(?i)(?:switch|chassis) (\d+)') ?? index
    labels:
      role: pick(cswSwitchRole, 1, 'active', 2, 'member', 4, 'standby')
      serial: entPhysicalSerialNum[index]
  # The two chassis of StackWise Virtual have no ring.
  - kind: stack_ring
    when: count(cswSwitchState, cswSwitchState != 9) > 1 && (cswStackType ?? 0) == 0
    value: cswRingRedundant == 1
  - kind: stack_member
    value: has(cvsChassisRole)
    name: cvsChassisSwitchID
    labels:
      role: pick(cvsChassisRole, 2, 'active', 3, 'standby')
      serial: entPhysicalSerialNum[index]
    fallback: true
