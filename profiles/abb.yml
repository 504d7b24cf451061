vendor: ABB
description: UPSs
enterprises: [53973]
objects:
  ABBMODULARUPS-MIB:
    upsIdentModel: 1.3.6.1.4.1.53973.1.1.1.1.1.2
    upsIdentUPSSoftwareVersion: 1.3.6.1.4.1.53973.1.1.1.1.1.3
device:
  model: upsIdentModel
  version: upsIdentUPSSoftwareVersion
