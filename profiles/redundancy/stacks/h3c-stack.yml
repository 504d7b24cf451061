vendor: H3C
description: IRF fabrics, also of HPE's Comware switches
enterprises: [25506]
objects:
  HH3C-STACK-MIB:
    hh3cStackTopology: 1.3.6.1.4.1.25506.2.91.1.7
    hh3cStackMemberID: 1.3.6.1.4.1.25506.2.91.2.1.1
    hh3cStackBoardRole: 1.3.6.1.4.1.25506.2.91.3.1.1
    hh3cStackBoardBelongtoMember: 1.3.6.1.4.1.25506.2.91.3.1.2
readings:
  # A member that fails leaves the table.
  - kind: stack_member
    value: has(hh3cStackMemberID)
    name: hh3cStackMemberID
    labels:
      role: "hh3cStackBoardBelongtoMember[find(hh3cStackBoardRole, 2)] == hh3cStackMemberID ? 'active' : 'standby'"
      serial: entPhysicalSerialNum[index]
  - kind: stack_ring
    when: count(hh3cStackMemberID) > 1
    value: hh3cStackTopology
    ok: [ringConn(2)]
    failed: [chainConn(1)]
