vendor: Schneider & Koch
description: SK-UPPS drivers, whose MIB has a version but no sensor or state of a part
mib_only: true
enterprises: [179]
objects:
  SK-UPPS-MIB:
    stVersion: 1.3.6.1.4.1.179.2.2.1.1.1.2
device:
  version: stVersion
