vendor: Terra
description: sdi480 streamers
enterprises: [30631]
when: matches(sysObjectID, '\.30631\.1\.17$')
objects:
  TERRA-sdi480-MIB:
    cpuLoad: 1.3.6.1.4.1.30631.1.17.1.586.3
    intTemp: 1.3.6.1.4.1.30631.1.17.1.586.4
    demodTemp: 1.3.6.1.4.1.30631.1.17.1.586.5
    volt: 1.3.6.1.4.1.30631.1.17.1.586.6
    infVersion: 1.3.6.1.4.1.30631.1.17.4.1
    infSerNum: 1.3.6.1.4.1.30631.1.17.4.2
device:
  model: match(sysDescr, 'sdi\w+')
  version: infVersion
  serial: infSerNum
readings:
  - { kind: cpu, value: cpuLoad / 100 }
  - { kind: temperature, value: intTemp, name: Internal }
  - { kind: temperature, value: demodTemp, name: Demodulator }
  - { kind: voltage, value: volt / 10, name: Supply }
