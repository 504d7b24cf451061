vendor: Cisco
description: HSRP groups
enterprises: [9]
objects:
  CISCO-HSRP-MIB:
    cHsrpGrpVirtualIpAddr: 1.3.6.1.4.1.9.9.106.1.2.1.1.11
    cHsrpGrpStandbyState: 1.3.6.1.4.1.9.9.106.1.2.1.1.15
readings:
  - kind: gateway
    value: cHsrpGrpStandbyState
    ok: [active(6)]
    failed: [learn(2), listen(3), speak(4), standby(5)]
    left_out: [initial(1)]
    name: arc(2)
    interface: at(arc(1), portName) ?? arc(1)
    labels: { protocol: "'hsrp'", address: "except(address(cHsrpGrpVirtualIpAddr), '0.0.0.0')" }
