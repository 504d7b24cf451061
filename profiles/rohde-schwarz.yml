vendor: Rohde & Schwarz
description: Sx800 transmitters
enterprises: [2566]
objects:
  RS-XX8000-COMMON-MIB:
    versionNumberSW: 1.3.6.1.4.1.2566.127.1.2.167.1.1.1.4
  RS-XX8000-DVB-TX-MIB:
    forwardPower: 1.3.6.1.4.1.2566.127.1.2.167.4.1.2.5
device:
  model: match(sysDescr, '^Sx\d.*')
  version: versionNumberSW
readings:
  - { kind: power, value: forwardPower, name: Forward RF power }
