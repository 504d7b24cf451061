vendor: F5
description: Trunks of BIG-IP
mib_only: true
enterprises: [3375]
objects:
  F5-BIGIP-SYSTEM-MIB:
    sysInterfaceEnabled: 1.3.6.1.4.1.3375.2.1.2.4.1.2.1.8
    sysInterfaceStatus: 1.3.6.1.4.1.3375.2.1.2.4.1.2.1.17
    sysTrunkCfgMemberName: 1.3.6.1.4.1.3375.2.1.2.12.3.2.1.2
let:
  # The index is the trunk's name and then the port's, each after its length.
  port: arcs(arc(1) + 2)
readings:
  - kind: lag_member
    rows: sysTrunkCfgMemberName
    value: sysInterfaceStatus[port]
    ok: [up(0)]
    failed: [down(1), uninitialized(3), unpopulated(5)]
    disabled: sysInterfaceEnabled[port] == 0
    interface: sysTrunkCfgMemberName
    labels: { lag: indexText(1) }
