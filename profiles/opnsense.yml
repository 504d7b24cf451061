vendor: Deciso
description: OPNsense firewalls
enterprises: [12325, 8072]
when: matches(sysDescr, 'OPNsense')
objects:
  BEGEMOT-PF-MIB:
    pfStateTableCount: 1.3.6.1.4.1.12325.1.200.1.3.1
device:
  model: ["'OPNsense ' + match(sysDescr, 'FreeBSD \\S+ (\\w+)$')", "'OPNsense'"]
  version: match(sysDescr, '(\d\S+) OPNsense FreeBSD')
readings:
  - { kind: sessions, value: pfStateTableCount, name: States }
