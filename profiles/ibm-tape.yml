vendor: IBM
description: Tape libraries
enterprises: [14851]
when: matches(sysDescr, '^IBM')
objects:
  SNIA-SML-MIB:
    product_IdentifyingNumber: 1.3.6.1.4.1.14851.3.1.3.2
    product_Version: 1.3.6.1.4.1.14851.3.1.3.4
device:
  model: match(sysDescr, '^IBM (\S+)')
  version: product_Version
  serial: product_IdentifyingNumber
