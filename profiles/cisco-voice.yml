vendor: Cisco
description: Unified Communications servers
enterprises: [9]
when: sysObjectID == '1.3.6.1.4.1.9.1.1348'
objects:
  SYSAPPL-MIB:
    sysApplInstallPkgVersion: 1.3.6.1.2.1.54.1.1.1.1.4
device:
  version: first(sysApplInstallPkgVersion)
