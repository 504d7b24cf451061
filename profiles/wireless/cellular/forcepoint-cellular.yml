vendor: Forcepoint
description: NGFW
mib_only: true
enterprises: [47565]
objects:
  FORCEPOINT-NGFW-ENGINE-MIB:
    fwMbrName: 1.3.6.1.4.1.47565.1.1.1.14.1.2
    fwMbrSignalStrength: 1.3.6.1.4.1.47565.1.1.1.14.1.4
readings:
  - { kind: radio, name: fwMbrName, values: { signal: "except(fwMbrSignalStrength, 0)" } }
