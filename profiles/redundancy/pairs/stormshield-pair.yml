vendor: Stormshield
description: Firewalls in a pair
mib_only: true
enterprises: [11256]
objects:
  STORMSHIELD-HA-MIB:
    snsFwSerial: 1.3.6.1.4.1.11256.1.11.7.1.2
    snsOnline: 1.3.6.1.4.1.11256.1.11.7.1.3
    snsHAActive: 1.3.6.1.4.1.11256.1.11.7.1.10
    snsHASyncStatus: 1.3.6.1.4.1.11256.1.11.8
readings:
  - kind: ha_member
    value: snsOnline == 1
    name: snsFwSerial
    labels: { serial: snsFwSerial }
    values: { active: snsHAActive == 1, in_sync: "snsHAActive == 1 ? '' : except(snsHASyncStatus, -1)" }
