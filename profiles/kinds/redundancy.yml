description: The kinds of reading of module=redundancy
kinds:
  stack_member:
    module: redundancy
    title: Stack members
    noun: Member
    labels: [member]
    name_label: member
    metrics:
      value: { name: stack_member_up, help: Whether a member of a stack works., states: binary }
    info: { name: stack_member_info, help: What a member of a stack is., labels: [state, role, serial] }
  stack_ring:
    module: redundancy
    title: Stack ring
    noun: Ring
    metrics:
      value:
        {
          name: stack_ring_redundant,
          help: Whether the cables of a stack form a closed ring.,
          states: binary,
        }
  ha_member:
    module: redundancy
    title: Redundant pair
    noun: Member
    labels: [member]
    name_label: member
    metrics:
      value:
        { name: ha_member_up, help: Whether a member of a redundant pair or cluster works., states: binary }
      active:
        { name: ha_member_active, help: Whether a member carries traffic and is no standby., range: [0, 1] }
      in_sync:
        {
          name: ha_in_sync,
          help: Whether a member has the same config and state as the others.,
          range: [0, 1],
        }
    info:
      {
        name: ha_member_info,
        help: What a member of a redundant pair or cluster is.,
        labels: [state, serial],
      }
  gateway:
    module: redundancy
    title: Gateways
    noun: Group
    labels: [group, ifName, protocol, family]
    name_label: group
    metrics:
      value:
        { name: gateway_active, help: Whether this router answers for a VRRP or HSRP group., states: binary }
    info:
      { name: gateway_info, help: The state and address of a VRRP or HSRP group., labels: [state, address] }
  lag_member:
    module: redundancy
    title: LAGs
    noun: LAG
    labels: [lag, ifName]
    metrics:
      value:
        {
          name: lag_member_up,
          help: Whether a port carries traffic for its link aggregation group.,
          states: binary,
        }
