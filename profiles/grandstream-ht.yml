vendor: Grandstream
description: HT8xx telephone adapters
enterprises: [42397]
when: matches(sysDescr, '^Linux HT8')
objects:
  GS-HT8XX-MIB:
    partNo: 1.3.6.1.4.1.42397.1.2.1
    versionProg: 1.3.6.1.4.1.42397.1.2.3.4
device:
  version: first(versionProg)
  serial: first(partNo)
