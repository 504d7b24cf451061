vendor: SEH
description: USB device servers and print servers
enterprises: [1229]
device:
  model: match(sysDescr, '^SEH ([^;]+)')
  version: match(sysDescr, 'SW (\S+)')
  serial: match(sysDescr, 'SN (\w+)')
