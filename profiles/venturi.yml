vendor: Venturi
description: Wireless optimization servers
enterprises: [3382]
objects:
  VENTURI-SERVER-SYSTEM-MIB:
    vServerSerialNumber: 1.3.6.1.4.1.3382.12.1.2.1.1.8
device:
  version: match(sysDescr, '^Venturi .* (\d[\d.]+)$')
  serial: vServerSerialNumber
