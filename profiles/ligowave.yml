vendor: LigoWave
description: Radios
enterprises: [32750]
objects:
  LIGO-WIRELESS-MIB:
    ligoWiIfAssocNodeCount: 1.3.6.1.4.1.32750.3.10.1.2.1.1.16
device:
  model: match(sysDescr, '^Ligo\w+ (.+) v\d')
  version: match(sysDescr, ' (v\d\S+)')
readings:
  - { kind: wireless_clients, value: ligoWiIfAssocNodeCount, name: portName }
