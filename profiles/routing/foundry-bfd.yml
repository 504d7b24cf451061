vendor: Brocade
description: BFD sessions of NetIron and FastIron
mib_only: true
enterprises: [1991]
objects:
  # From FOUNDRY-BFD-STD-MIB, which reuses the names of BFD-STD-MIB and names no interface.
  foundryBfdSessState: 1.3.6.1.4.1.1991.3.3.1.1.2.1.6
  foundryBfdSessAddr: 1.3.6.1.4.1.1991.3.3.1.1.2.1.14
readings:
  - kind: bfd_session
    value: foundryBfdSessState
    ok: [up(4)]
    failed: [down(2), init(3)]
    left_out: [adminDown(1)]
    name: address(foundryBfdSessAddr)
