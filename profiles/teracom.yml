vendor: Teracom
description: TCW241 I/O controllers
enterprises: [38783]
objects:
  TERACOM-TCW241-MIB:
    name: 1.3.6.1.4.1.38783.3.1.1
    version: 1.3.6.1.4.1.38783.3.1.2
    voltage1description: 1.3.6.1.4.1.38783.3.2.2.2.1.1
    voltage2description: 1.3.6.1.4.1.38783.3.2.2.2.2.1
    voltage3description: 1.3.6.1.4.1.38783.3.2.2.2.3.1
    voltage4description: 1.3.6.1.4.1.38783.3.2.2.2.4.1
    voltage1Int: 1.3.6.1.4.1.38783.3.3.2.1
    voltage2Int: 1.3.6.1.4.1.38783.3.3.2.2
    voltage3Int: 1.3.6.1.4.1.38783.3.3.2.3
    voltage4Int: 1.3.6.1.4.1.38783.3.3.2.4
device:
  model: match(name, '^\S+')
  version: match(version, 'v.+')
readings:
  - { kind: voltage, value: voltage1Int / 1000, name: voltage1description }
  - { kind: voltage, value: voltage2Int / 1000, name: voltage2description }
  - { kind: voltage, value: voltage3Int / 1000, name: voltage3description }
  - { kind: voltage, value: voltage4Int / 1000, name: voltage4description }
