vendor: Nokia
description: Wavence microwave links
enterprises: [637]
when: matches(sysObjectID, '\.637\.54\.')
objects:
  TSDIM-SNMPNE-MIB:
    tsdimNeInstallationType: 1.3.6.1.4.1.637.54.1.1.5.1.5
device:
  model: tsdimNeInstallationType
  version: match(sysDescr, '^V\w+')
