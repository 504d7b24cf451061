vendor: HPE
description: MSA storage arrays
enterprises: [11]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.11\.2\.51(\.|$)')
objects:
  # CPQSINFO-MIB
  cpqSiSysSerialNum: 1.3.6.1.4.1.232.2.2.2.1
device:
  model: replace(sysDescr, '^HPE? ', '')
  serial: match(cpqSiSysSerialNum, '[\w-]+')
