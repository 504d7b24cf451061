vendor: Terra
description: sdi410C streamers
enterprises: [30631]
when: matches(sysObjectID, '\.30631\.1\.8$')
objects:
  TERRA-sdi410C-MIB:
    load: 1.3.6.1.4.1.30631.1.8.1.1.3
    temp: 1.3.6.1.4.1.30631.1.8.1.1.4
    infVersion: 1.3.6.1.4.1.30631.1.8.4.1
    infSerNum: 1.3.6.1.4.1.30631.1.8.4.2
device:
  model: match(sysDescr, 'sdi\w+')
  version: infVersion
  serial: infSerNum
readings:
  - { kind: cpu, value: load / 100 }
  - { kind: temperature, value: temp, name: Internal }
