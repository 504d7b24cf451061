vendor: McAfee
description: Web Gateway
enterprises: [1230]
objects:
  MCAFEE-MWG-MIB:
    kProductName: 1.3.6.1.4.1.1230.2.7.1.1
    kProductVersion: 1.3.6.1.4.1.1230.2.7.1.3
    stClientCount: 1.3.6.1.4.1.1230.2.7.2.5.2
device:
  model: kProductName
  version: kProductVersion
readings:
  - { kind: sessions, value: stClientCount, name: Clients }
