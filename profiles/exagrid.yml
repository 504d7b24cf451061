vendor: ExaGrid
description: Backup appliances
enterprises: [14941]
device:
  model: match(sysDescr, '^ExaGrid ([^,]+),')
  version: match(sysDescr, '^ExaGrid [^,]+, (\S+)')
