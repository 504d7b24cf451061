vendor: ZMTel
description: LTE routers
enterprises: [38595]
objects:
  ZMTEL-ODU-MIB:
    modelName: 1.3.6.1.4.1.38595.10.1.3
    sN: 1.3.6.1.4.1.38595.10.1.5
    softwareVersion: 1.3.6.1.4.1.38595.10.1.7
device:
  model: modelName
  version: softwareVersion
  serial: sN
