vendor: Ruijie
description: Error-disabled ports
mib_only: true
enterprises: [4881]
objects:
  RUIJIE-INTERFACE-MIB:
    ruijieIfErrorStatus: 1.3.6.1.4.1.4881.1.1.10.2.10.1.3.1.3
readings:
  - kind: disabled_port
    value: ruijieIfErrorStatus > 1
    when: ruijieIfErrorStatus > 1
    interface: portName
    labels: { ifIndex: index, cause: "pick(ruijieIfErrorStatus, 2, 'bpduguard', 3, 'ptsecurity') ?? 'other'" }
