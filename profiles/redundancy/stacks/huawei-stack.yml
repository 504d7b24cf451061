vendor: Huawei
description: iStack and CSS
enterprises: [2011]
objects:
  HUAWEI-STACK-MIB:
    hwStackTopoType: 1.3.6.1.4.1.2011.5.25.183.1.2
    hwMemberStackRole: 1.3.6.1.4.1.2011.5.25.183.1.20.1.3
    hwStackPortStatus: 1.3.6.1.4.1.2011.5.25.183.1.21.1.5
    hwStackRole: 1.3.6.1.4.1.2011.5.25.183.1.25.1.3
    hwStackId: 1.3.6.1.4.1.2011.5.25.183.1.25.1.6
    hwCssMemberRole: 1.3.6.1.4.1.2011.5.25.183.3.2.1.8
let:
  role(code): pick(code, 1, 'active', 2, 'standby', 3, 'member')
  members: count(hwMemberStackRole ?? hwStackRole)
readings:
  # A member that fails leaves its table.
  - kind: stack_member
    value: has(hwMemberStackRole)
    name: index
    labels:
      role: role(hwMemberStackRole)
      serial: entPhysicalSerialNum[find(entPhysicalName, 'MPU Board ' + index)]
  - kind: stack_member
    value: has(hwStackRole)
    name: hwStackId ?? index
    labels: { role: role(hwStackRole) }
    fallback: true
  - kind: stack_member
    value: has(hwCssMemberRole)
    name: index
    labels: { role: role(hwCssMemberRole) }
    fallback: true
  - { kind: stack_ring, when: members > 1, value: hwStackTopoType, ok: [ring(1)], failed: [link(2)] }
  - { kind: stack_ring, value: "stackIsRing(members, hwStackPortStatus)", fallback: true }
