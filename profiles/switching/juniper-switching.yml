vendor: Juniper
description: Ports that BPDU protection has blocked
enterprises: [2636]
objects:
  JUNIPER-L2CP-FEATURES-MIB:
    jnxL2cpPortBpduError: 1.3.6.1.4.1.2636.3.53.1.1.2.1.1.2
readings:
  - {
      kind: disabled_port,
      value: jnxL2cpPortBpduError,
      when: jnxL2cpPortBpduError == 1,
      interface: portName,
      labels: { ifIndex: index, cause: "'bpduError'" },
    }
