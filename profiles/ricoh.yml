vendor: Ricoh
description: Printers and copiers
enterprises: [367]
objects:
  # In no MIB that was at hand; the names are ours
  ricohModel: 1.3.6.1.4.1.367.3.2.1.1.1.1
  ricohVersion: 1.3.6.1.4.1.367.3.2.1.1.1.2
  ricohSerialNumber: 1.3.6.1.4.1.367.3.2.1.2.1.4
device:
  model: [ricohModel, "match(sysDescr, '^RICOH (.+?) \\d+\\.\\d\\S* /')"]
  version: [ricohVersion, "match(sysDescr, ' (\\d+\\.\\d\\S*) /')"]
  serial: ricohSerialNumber
