vendor: Array Networks
description: Real services of APV
mib_only: true
enterprises: [7564]
objects:
  CA-SNMP-MIB8:
    rsID: 1.3.6.1.4.1.7564.19.1.1.2.1.2
    rsStatus: 1.3.6.1.4.1.7564.19.1.1.2.1.8
readings:
  - { kind: pool_member, value: rsStatus, ok: [up(1)], failed: [down(0)], name: rsID }
