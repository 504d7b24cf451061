vendor: Ascom
description: IP-DECT base stations
enterprises: [27614]
device:
  model: match(sysDescr, 'Hardware\[([^\]]+)')
  version: match(sysDescr, '\[([^\]]+)\], Bootcode')
