vendor: Dell
description: VLT pairs of OS9
mib_only: true
enterprises: [6027]
objects:
  DELL-NETWORKING-VIRTUAL-LINK-TRUNK-MIB:
    dellNetVLTPeerStatus: 1.3.6.1.4.1.6027.3.17.1.1.1.6
readings:
  - kind: ha_member
    value: dellNetVLTPeerStatus
    ok: [peerUp(1)]
    failed: [notEstablished(0), peerDown(2), linkDown(3)]
    name: "'peer'"
