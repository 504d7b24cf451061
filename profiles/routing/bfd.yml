description: BFD sessions
objects:
  BFD-STD-MIB:
    bfdSessInterface: 1.3.6.1.2.1.222.1.2.1.18
    bfdSessDstAddr: 1.3.6.1.2.1.222.1.2.1.22
  # Also of that MIB, with types from IANA-BFD-TC-STD-MIB.
  bfdSessState: 1.3.6.1.2.1.222.1.2.1.11
  bfdSessDiag: 1.3.6.1.2.1.222.1.2.1.13
let:
  # RFC 5880 section 4.1.
  bfdReason(code): >-
    pick(code, 1, 'detection time expired', 2, 'echo failed', 3, 'the neighbour signalled down',
    4, 'forwarding plane reset', 5, 'path down', 6, 'concatenated path down', 7, 'shut down by an operator',
    8, 'reverse concatenated path down')
readings:
  - kind: bfd_session
    value: bfdSessState
    ok: [up(4)]
    failed: [down(2), init(3), failing(5)]
    left_out: [adminDown(1)]
    name: address(bfdSessDstAddr)
    interface: at(bfdSessInterface, portName)
    labels: { last_error: bfdReason(bfdSessDiag) }
    fallback: true
