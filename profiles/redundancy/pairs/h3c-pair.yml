vendor: H3C
description: M-LAG pairs of Comware, also called DRNI
mib_only: true
enterprises: [25506]
objects:
  HH3C-DRNI-MIB:
    hh3cDrniKeepaliveLinkStatus: 1.3.6.1.4.1.25506.2.176.1.3.9
    hh3cDrniIppIfIndex: 1.3.6.1.4.1.25506.2.176.1.4.1.1.2
readings:
  # The peer lives while either path to it does.
  - kind: ha_member
    rows: hh3cDrniIppIfIndex
    value: "(hh3cDrniKeepaliveLinkStatus[0] == 2 ?? false) || ifOperStatus[hh3cDrniIppIfIndex] == 1"
    id: "'peer'"
    name: "'peer'"
