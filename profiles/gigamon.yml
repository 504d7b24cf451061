vendor: Gigamon
description: GigaVUE
enterprises: [26866]
objects:
  GIGAMON-SNMP-MIB:
    model: 1.3.6.1.4.1.26866.2.2
    serialNumber: 1.3.6.1.4.1.26866.2.4
    version: 1.3.6.1.4.1.26866.2.6
device:
  model:
    - model
    - match(sysDescr, '^Gigamon (\S+)')
  version: version
  serial: serialNumber
