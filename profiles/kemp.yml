vendor: Kemp
description: LoadMaster, whose readings are in the standard MIBs
mib_only: true
enterprises: [12196]
objects:
  B100-MIB:
    patchVersion: 1.3.6.1.4.1.12196.13.0.10
device:
  version: patchVersion
