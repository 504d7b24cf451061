vendor: Huawei
description: Firewalls in hot standby, by the VGMP groups that HRP follows. The MIB of M-LAG has only traps
mib_only: true
enterprises: [2011]
objects:
  HUAWEI-VGMP-MIB:
    hwVgmpGroupCfgEnable: 1.3.6.1.4.1.2011.5.25.122.2.1.1.2
    hwVgmpGroupCfgState: 1.3.6.1.4.1.2011.5.25.122.2.1.1.10
    hwVgmpGroupCfgPeerState: 1.3.6.1.4.1.2011.5.25.122.2.1.1.14
let:
  isUnused: hwVgmpGroupCfgEnable == 2 || oneOf(hwVgmpGroupCfgState, 1, 7)
readings:
  # Where the two share the load, each is master of one group.
  - kind: ha_member
    value: hwVgmpGroupCfgState
    ok: [master(3), slave(4), master2slave(5), slave2master(6)]
    failed: [init(2)]
    left_out: [nouse(1), max(7)]
    disabled: isUnused
    id: "'local'"
    name: "'local'"
    values: { active: "count(hwVgmpGroupCfgState, hwVgmpGroupCfgState == 3) > 0" }
  - kind: ha_member
    value: hwVgmpGroupCfgPeerState
    ok: [online(1)]
    failed: [offline(2)]
    disabled: isUnused
    id: "'peer'"
    name: "'peer'"
