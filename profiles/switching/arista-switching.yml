vendor: Arista
description: Error-disabled ports
enterprises: [30065]
objects:
  ARISTA-IF-MIB:
    aristaIfErrDisabledReason: 1.3.6.1.4.1.30065.3.15.1.1.1.10
readings:
  # The members of a port channel that an operator has shut are error-disabled too.
  - kind: disabled_port
    value: has(aristaIfErrDisabledReason)
    when: aristaIfErrDisabledReason != 'port-channel-shutdown'
    interface: portName
    labels: { ifIndex: index, cause: aristaIfErrDisabledReason }
