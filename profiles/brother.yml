vendor: Brother
description: Printers
enterprises: [2435]
objects:
  BROTHER-MIB:
    brInfoSerialNumber: 1.3.6.1.4.1.2435.2.3.9.4.2.1.5.5.1
device:
  model: replace(first(hrDeviceDescr[index], has(hrPrinterStatus)) ?? hrDeviceDescr[1], '^Brother | series$', '')
  version: match(sysDescr, 'Firmware Ver\.(\S+)')
  serial: brInfoSerialNumber
