vendor: HPE
description: GbE2 and GbE2c blade switches
mib_only: true
enterprises: [11]
when: matches(sysObjectID, '\.11\.2\.3\.7\.11\.33\.')
roots:
  - 1.3.6.1.4.1.11.2.3.7.11.33.1
  - 1.3.6.1.4.1.11.2.3.7.11.33.4
  - 1.3.6.1.4.1.11.2.3.7.11.33.5
  - 1.3.6.1.4.1.11.2.3.7.11.33.6
objects:
  BLADETYPE2-SWITCH-MIB:
    agSoftwareVersion: 1.3.6.1.4.1.11.2.3.7.11.33.1.2.1.1.1.10
    mpCpuStatsUtil64Seconds: 1.3.6.1.4.1.11.2.3.7.11.33.1.2.1.2.2.3
device:
  model: match(sysDescr, 'GbE2c?')
  version: agSoftwareVersion
readings:
  - { kind: cpu, value: mpCpuStatsUtil64Seconds / 100 }
