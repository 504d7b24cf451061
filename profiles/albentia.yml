vendor: Albentia
description: Base stations
enterprises: [28087]
objects:
  ALBENTIA-AS-MIB:
    albFWVersion: 1.3.6.1.4.1.28087.12.10.1.2
    albUsers: 1.3.6.1.4.1.28087.12.10.2.1
    sectorTemp: 1.3.6.1.4.1.28087.12.10.10.1.1.5
device:
  model: match(sysDescr, '^[A-Z]+-\S+$')
  version: albFWVersion
readings:
  - { kind: wireless_clients, value: albUsers }
  - { kind: temperature, value: "except(sectorTemp, 0) / 100", name: "'Sector ' + indexText(1)" }
