vendor: HPE
description: Backplane stacks and VSF of ProCurve and ArubaOS-Switch
mib_only: true
enterprises: [11]
objects:
  HP-STACK-MIB:
    hpStackTopology: 1.3.6.1.4.1.11.2.14.11.5.1.69.1.1.4
    hpStackMemberState: 1.3.6.1.4.1.11.2.14.11.5.1.69.1.3.1.9
    hpStackMemberSerialNum: 1.3.6.1.4.1.11.2.14.11.5.1.69.1.3.1.14
  # From HP-VSF-VC-MIB, which has the same codes.
  hpicfVsfVCTopology: 1.3.6.1.4.1.11.2.14.11.5.1.116.1.1.4
  hpicfVsfVCMemberState: 1.3.6.1.4.1.11.2.14.11.5.1.116.1.3.1.9
  hpicfVsfVCMemberSerialNum: 1.3.6.1.4.1.11.2.14.11.5.1.116.1.3.1.14
let:
  state: hpStackMemberState ?? hpicfVsfVCMemberState
readings:
  - kind: stack_member
    value: hpStackMemberState ?? hpicfVsfVCMemberState
    ok: [commander(3), standby(4), member(5)]
    failed: [missing(1), booting(7), communicationFailure(8), incompatibleOs(9), standbyBooting(11)]
    absent: [unusedId(0), provision(2)]
    left_out: [shutdown(6), unknownState(10)]
    name: index
    labels:
      role: pick(state, 3, 'active', 4, 'standby', 5, 'member')
      serial: hpStackMemberSerialNum ?? hpicfVsfVCMemberSerialNum
  - kind: stack_ring
    when: count(state, !oneOf(state, 0, 2)) > 1
    value: hpStackTopology ?? hpicfVsfVCTopology
    ok: [ring(2), mesh(3), partialMesh(4)]
    failed: [chain(1)]
    left_out: [unKnown(0)]
