vendor: IgniteNet
description: MetroLinq radios
enterprises: [47307]
objects:
  IGNITENET-MIB:
    model: 1.3.6.1.4.1.47307.1.1.1
    fwVersion: 1.3.6.1.4.1.47307.1.1.3
device:
  model: model
  version: fwVersion
