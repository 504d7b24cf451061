vendor: Barracuda
description: CloudGen firewalls
enterprises: [10704]
objects:
  PHION-MIB:
    firewallSessions: 1.3.6.1.4.1.10704.1.10.1.1
readings:
  - { kind: sessions, value: firewallSessions, name: Firewall }
