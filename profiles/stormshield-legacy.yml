vendor: Stormshield
description: Firewalls with the older property MIB
enterprises: [11256]
objects:
  STORMSHIELD-PROPERTY-MIB-DEPRECATED:
    snsModel: 1.3.6.1.4.1.11256.1.0.1
    snsVersion: 1.3.6.1.4.1.11256.1.0.2
    snsSerialNumber: 1.3.6.1.4.1.11256.1.0.3
device:
  model: snsModel
  version: snsVersion
  serial: snsSerialNumber
