vendor: Radware
description: DefensePro appliances
enterprises: [89]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.89\.1\.1\.62\.')
objects:
  RADWARE-MIB:
    rsWSDRSResourceUtilization: 1.3.6.1.4.1.89.35.1.54
device:
  model: match(sysDescr, '^\w+')
readings:
  - { kind: cpu, value: rsWSDRSResourceUtilization / 100 }
