vendor: OpenBSD
description: CARP groups
enterprises: [30155]
objects:
  OPENBSD-CARP-MIB:
    carpIfVhid: 1.3.6.1.4.1.30155.6.2.2.1.3
    carpIfDev: 1.3.6.1.4.1.30155.6.2.2.1.4
    carpIfState: 1.3.6.1.4.1.30155.6.2.2.1.7
readings:
  - kind: gateway
    value: carpIfState
    ok: [master(2)]
    failed: [backup(1)]
    left_out: [init(0)]
    name: carpIfVhid
    interface: carpIfDev
    labels: { protocol: "'carp'" }
