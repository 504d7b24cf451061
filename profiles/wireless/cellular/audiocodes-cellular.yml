vendor: AudioCodes
description: Mediant routers
mib_only: true
enterprises: [5003]
objects:
  AC-SYSTEM-MIB:
    acSysNetworkCellSignalStrength: 1.3.6.1.4.1.5003.9.10.10.2.6.7.2
readings:
  - { kind: radio, name: Modem, values: { signal: "except(acSysNetworkCellSignalStrength, 0)" } }
