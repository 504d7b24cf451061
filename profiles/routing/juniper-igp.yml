vendor: Juniper
description: OSPFv3 neighbours and BFD sessions
enterprises: [2636]
objects:
  OSPFV3-MIB-JUNIPER:
    jnxOspfv3NbrAddress: 1.3.6.1.4.1.2636.5.4.1.1.9.1.5
    jnxOspfv3NbrState: 1.3.6.1.4.1.2636.5.4.1.1.9.1.8
  JUNIPER-BFD-MIB:
    jnxBfdSessIntfName: 1.3.6.1.4.1.2636.3.45.1.1.1.1.5
  # From Juniper's draft of BFD-STD-MIB.
  jnxBfdSessState: 1.3.6.1.4.1.2636.5.3.1.1.2.1.6
  jnxBfdSessAddr: 1.3.6.1.4.1.2636.5.3.1.1.2.1.14
readings:
  - kind: ospf_neighbor
    value: jnxOspfv3NbrState
    ok: [twoWay(4), full(8)]
    failed: [down(1), attempt(2), init(3), exchangeStart(5), exchange(6), loading(7)]
    name: ospfRouterId(arc(3))
    interface: at(arc(1), portName)
    labels: { address: address(jnxOspfv3NbrAddress) }
  - kind: bfd_session
    value: jnxBfdSessState
    ok: [up(4)]
    failed: [down(2), init(3)]
    left_out: [adminDown(1)]
    name: address(jnxBfdSessAddr)
    interface: jnxBfdSessIntfName
