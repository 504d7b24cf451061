vendor: Arris
description: DSR satellite receivers
enterprises: [1166]
when: matches(sysObjectID, '\.1166\.1\.621(\.|$)')
objects:
  DSR4410MD-MIB:
    firmwareVersion: 1.3.6.1.4.1.1166.1.621.9.2.3
    identUnitModel: 1.3.6.1.4.1.1166.1.621.14.2
device:
  model: identUnitModel
  version: firmwareVersion
