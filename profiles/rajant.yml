vendor: Rajant
description: BreadCrumb mesh radios
enterprises: [34861]
device:
  version: match(sysDescr, ' (\d+\.\d+\.\d+) ')
  serial: match(sysDescr, ' \d+\.\d+\.\d+ (\S+)')
