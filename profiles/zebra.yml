vendor: Zebra
description: Label printers and ZebraNet print servers
enterprises: [10642, 683]
when: matches(sysDescr, '^Zebra')
objects:
  ESI-MIB:
    genProductNumber: 1.3.6.1.4.1.683.1.4
    genSerialNumber: 1.3.6.1.4.1.683.1.5
    genVersion: 1.3.6.1.4.1.683.1.9
    outputPrinterModel: 1.3.6.1.4.1.683.6.2.3.2.1.15
device:
  model: [first(outputPrinterModel), genProductNumber]
  version: genVersion
  serial: genSerialNumber
