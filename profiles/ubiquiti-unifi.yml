vendor: Ubiquiti
description: UniFi devices that report Net-SNMP's sysObjectID
enterprises: [8072]
when: matches(sysDescr, '^U(AP|SP|SW|6|7)[\w-]* \d+\.\d+\.')
device:
  model: match(sysDescr, '^\S+')
  version: match(sysDescr, ' (\S+)')
