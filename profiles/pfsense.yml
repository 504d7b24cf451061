vendor: Netgate
description: pfSense firewalls
enterprises: [12325, 8072]
when: matches(sysDescr, '(?i)pfsense')
objects:
  BEGEMOT-PF-MIB:
    pfStateTableCount: 1.3.6.1.4.1.12325.1.200.1.3.1
device:
  model: ["'pfSense ' + match(sysDescr, 'FreeBSD \\S+ (\\w+)$')", "'pfSense'"]
  version: match(sysDescr, '(\d\S+) pfSense FreeBSD')
readings:
  - { kind: sessions, value: pfStateTableCount, name: States }
