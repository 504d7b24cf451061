vendor: Dell
description: Force10 and OS9 stacks
enterprises: [6027]
objects:
  DELL-NETWORKING-CHASSIS-MIB:
    dellNetStackUnitNumber: 1.3.6.1.4.1.6027.3.26.1.3.4.1.2
    dellNetStackUnitMgmtStatus: 1.3.6.1.4.1.6027.3.26.1.3.4.1.4
    dellNetStackUnitStatus: 1.3.6.1.4.1.6027.3.26.1.3.4.1.8
    dellNetStackUnitSerialNumber: 1.3.6.1.4.1.6027.3.26.1.3.4.1.11
    dellNetStackUnitServiceTag: 1.3.6.1.4.1.6027.3.26.1.3.4.1.23
    dellNetStackPortLinkStatus: 1.3.6.1.4.1.6027.3.26.1.3.5.1.4
  F10-S-SERIES-CHASSIS-MIB:
    chStackUnitNumber: 1.3.6.1.4.1.6027.3.10.1.2.2.1.2
    chStackUnitMgmtStatus: 1.3.6.1.4.1.6027.3.10.1.2.2.1.4
    chStackUnitStatus: 1.3.6.1.4.1.6027.3.10.1.2.2.1.8
    chStackUnitSerialNumber: 1.3.6.1.4.1.6027.3.10.1.2.2.1.12
let:
  role(code): pick(code, 1, 'active', 2, 'standby', 3, 'member')
  known(serial): except(serial, 'NA', 'N/A')
readings:
  - &unit
    kind: stack_member
    value: dellNetStackUnitStatus
    ok: [ok(1)]
    failed: [unsupported(2), codeMismatch(3), configMismatch(4), unitDown(5)]
    absent: [notPresent(6)]
    name: dellNetStackUnitNumber ?? index
    labels:
      role: role(dellNetStackUnitMgmtStatus)
      serial: known(dellNetStackUnitSerialNumber) ?? known(dellNetStackUnitServiceTag)
  - <<: *unit
    value: chStackUnitStatus
    name: chStackUnitNumber ?? index
    labels: { role: role(chStackUnitMgmtStatus), serial: known(chStackUnitSerialNumber) }
    fallback: true
  - kind: stack_ring
    value: stackIsRing(count(dellNetStackUnitStatus, dellNetStackUnitStatus != 6), dellNetStackPortLinkStatus)
