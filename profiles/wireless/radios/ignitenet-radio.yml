vendor: IgniteNet
description: MetroLinq
enterprises: [47307]
objects:
  IGNITENET-MIB:
    mlRadioInfoRSSILocal: 1.3.6.1.4.1.47307.1.4.2.1.10
readings:
  - { kind: radio, values: { signal: "except(mlRadioInfoRSSILocal, 0)" } }
