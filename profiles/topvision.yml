vendor: Topvision
description: CC8800 cable access nodes
enterprises: [32285]
objects:
  # In no MIB that was at hand; the names are ours
  topvisionSerial: 1.3.6.1.4.1.32285.11.1.1.2.1.1.1.16
device:
  model: match(sysDescr, '^([^;]+);')
  version: match(sysDescr, ';software version:V?([^;]+)')
  serial: first(topvisionSerial)
