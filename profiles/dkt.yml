vendor: DKT
description: Fiber gateways
enterprises: [27304]
objects:
  DKT-GENERIC-MIB:
    hwVersion: 1.3.6.1.4.1.27304.10.1
    swVersion: 1.3.6.1.4.1.27304.10.2
device:
  model: hwVersion
  version: swVersion
