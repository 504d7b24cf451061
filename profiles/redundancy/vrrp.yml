description: VRRP groups
objects:
  VRRP-MIB:
    vrrpOperState: 1.3.6.1.2.1.68.1.3.1.3
    vrrpAssoIpAddrRowStatus: 1.3.6.1.2.1.68.1.4.1.2
  VRRPV3-MIB:
    vrrpv3OperationsStatus: 1.3.6.1.2.1.207.1.1.1.1.6
cached: [vrrpAssoIpAddrRowStatus]
let:
  vrrpAddress: "first(has(vrrpAssoIpAddrRowStatus) ? arcs(3) : '', true, index)"
readings:
  - &group
    kind: gateway
    value: vrrpOperState
    ok: [master(3)]
    failed: [backup(2)]
    left_out: [initialize(1)]
    name: arc(2)
    interface: at(arc(1), portName) ?? arc(1)
    labels: { protocol: "'vrrp'", address: vrrpAddress }
  - <<: *group
    value: vrrpv3OperationsStatus
    labels: { protocol: "'vrrp'", family: "pick(arc(3), 2, 'ipv6')" }
