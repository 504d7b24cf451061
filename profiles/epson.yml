vendor: Epson
description: Printers and scanners
enterprises: [1248]
objects:
  # In no MIB that was at hand; the names are ours
  epsonSerialNumber: 1.3.6.1.4.1.1248.1.1.3.1.1.1
  epsonFirmwareVersion: 1.3.6.1.4.1.1248.1.1.3.1.21.1.1.2
device:
  model: hrDeviceDescr[1]
  version: first(epsonFirmwareVersion)
  serial: [prtGeneralSerialNumber, epsonSerialNumber]
