vendor: Dell
description: FluidFS storage
enterprises: [674]
when: matches(sysDescr, '^FluidFS')
objects:
  # FLUIDFS-MIB
  versionVersion: 1.3.6.1.4.1.674.11000.2000.200.1.47.1
  versionProductName: 1.3.6.1.4.1.674.11000.2000.200.1.47.2
device:
  model: versionProductName
  version: versionVersion
