vendor: Juniper
description: SRX chassis clusters
enterprises: [2636]
when: matches(sysDescr, '(?i)srx')
objects:
  JUNIPER-MIB:
    jnxContentsSerialNo: 1.3.6.1.4.1.2636.3.1.8.1.7
    jnxRedundancyDescr: 1.3.6.1.4.1.2636.3.1.14.1.5
    jnxRedundancyState: 1.3.6.1.4.1.2636.3.1.14.1.7
    jnxRedundancyChassisDescr: 1.3.6.1.4.1.2636.3.1.14.1.16
let:
  node: match(jnxRedundancyDescr, '^node\d') ?? match(jnxRedundancyChassisDescr, '^node\d')
readings:
  # The cluster's own MIB has only traps. Each node has a routing engine, in container 9, whose row goes with it.
  - kind: ha_member
    when: arc(1) == 9 && has(node)
    value: jnxRedundancyState
    ok: [master(2), backup(3)]
    failed: [disabled(4)]
    left_out: [unknown(1)]
    id: node
    name: node
    labels: { serial: "except(jnxContentsSerialNo[index], 'BUILTIN')" }
    values: { active: jnxRedundancyState == 2 }
