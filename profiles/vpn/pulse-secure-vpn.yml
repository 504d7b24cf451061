vendor: Ivanti
description: Users of Connect Secure
mib_only: true
enterprises: [12532]
objects:
  PULSESECURE-PSG-MIB:
    iveConcurrentUsers: 1.3.6.1.4.1.12532.12
readings:
  - { kind: vpn_users, value: iveConcurrentUsers, name: "'remote access'" }
