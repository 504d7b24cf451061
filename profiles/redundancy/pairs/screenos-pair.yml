vendor: Juniper
description: NSRP clusters of ScreenOS
mib_only: true
enterprises: [3224]
objects:
  NETSCREEN-NSRP-MIB:
    nsrpVsdMemberUnitId: 1.3.6.1.4.1.3224.6.2.2.1.2
    nsrpVsdMemberStatus: 1.3.6.1.4.1.3224.6.2.2.1.3
readings:
  # A unit has a row in each group, and the first speaks for it.
  - kind: ha_member
    value: nsrpVsdMemberStatus
    ok: [master(2), primary-backup(3), backup(4)]
    failed: [init(1), inoperable(6)]
    left_out: [undefined(0), ineligible(5)]
    id: nsrpVsdMemberUnitId
    name: nsrpVsdMemberUnitId
    values: { active: nsrpVsdMemberStatus == 2 }
