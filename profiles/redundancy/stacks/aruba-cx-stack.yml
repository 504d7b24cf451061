vendor: Aruba
description: VSF stacks of AOS-CX
enterprises: [47196]
objects:
  ARUBAWIRED-VSF-MIB:
    arubaWiredVsfTopology: 1.3.6.1.4.1.47196.4.1.1.3.10.0.2.2
    arubaWiredVsfMemberRole: 1.3.6.1.4.1.47196.4.1.1.3.10.0.3.1.2
    arubaWiredVsfMemberStatus: 1.3.6.1.4.1.47196.4.1.1.3.10.0.3.1.3
    arubaWiredVsfMemberSerialNum: 1.3.6.1.4.1.47196.4.1.1.3.10.0.3.1.7
  ARUBAWIRED-VSFv2-MIB:
    arubaWiredVsfv2Topology: 1.3.6.1.4.1.47196.4.1.1.3.15.1.1.2
    arubaWiredVsfv2MemberRole: 1.3.6.1.4.1.47196.4.1.1.3.15.1.2.1.2
    arubaWiredVsfv2MemberStatus: 1.3.6.1.4.1.47196.4.1.1.3.15.1.2.1.3
    arubaWiredVsfv2MemberSerialNum: 1.3.6.1.4.1.47196.4.1.1.3.15.1.2.1.7
readings:
  - kind: stack_member
    value: arubaWiredVsfv2MemberStatus ?? arubaWiredVsfMemberStatus
    ok: [ready]
    failed: [booting, version_mismatch, communication_failure, in_other_fragment]
    absent: [not_present]
    name: index
    labels:
      role: replace(arubaWiredVsfv2MemberRole ?? arubaWiredVsfMemberRole, '^(conductor|master)$', 'active')
      serial: arubaWiredVsfv2MemberSerialNum ?? arubaWiredVsfMemberSerialNum
  - kind: stack_ring
    value: arubaWiredVsfv2Topology ?? arubaWiredVsfTopology
    ok: [ring]
    failed: [chain]
    absent: [standalone]
