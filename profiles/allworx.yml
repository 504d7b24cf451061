vendor: Allworx
description: Phone systems
enterprises: [38516]
objects:
  NETWORK-SERVICES-MIB:
    applVersion: 1.3.6.1.2.1.27.1.1.4
device:
  model: sysDescr
  version: first(applVersion)
