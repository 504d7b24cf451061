vendor: Canon
description: Printers
enterprises: [1602]
objects:
  # In no MIB that was at hand; the names are ours
  canonModel: 1.3.6.1.4.1.1602.1.1.1.1
  canonVersion: 1.3.6.1.4.1.1602.1.1.1.4
device:
  model:
    - canonModel
    - match(sysDescr, '^Canon (.+) /P')
  version: canonVersion
