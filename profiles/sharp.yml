vendor: Sharp
description: Printers
enterprises: [2385]
objects:
  # In no MIB that was at hand; the names are ours
  sharpFirmware: 1.3.6.1.4.1.2385.2.1.1.2.1.2
device:
  model: match(sysDescr, '^SHARP (\S+)')
  version: sharpFirmware[1]
