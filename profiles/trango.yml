vendor: Trango
description: Apex microwave radios
enterprises: [5454]
objects:
  # In no MIB that was at hand; the names are ours
  trangoFirmwareVersion: 1.3.6.1.4.1.5454.1.80.1.1.2
device:
  vendor: "'Trango'"
  model: match(sysDescr, '^(Apex[ \w]*)')
  version: trangoFirmwareVersion
