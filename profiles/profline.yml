vendor: Profline
description: SFD FM demodulators
enterprises: [21222]
objects:
  PROFLINE-SFD-MIB:
    sfdIdnSerialNumber: 1.3.6.1.4.1.21222.1.4.1.1.2
    sfdIdnFirmwareVersion: 1.3.6.1.4.1.21222.1.4.1.1.3.1.3
device:
  model: match(sysDescr, '^SFD')
  version: first(sfdIdnFirmwareVersion)
  serial: sfdIdnSerialNumber
