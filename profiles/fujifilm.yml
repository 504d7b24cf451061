vendor: Fujifilm
description: Fujifilm and Fuji Xerox printers
enterprises: [297]
device:
  model: match(sysDescr, '^(?:FUJI XEROX|FUJIFILM) ([^;]+)')
  version: match(sysDescr, 'ESS ?([\d.]+)')
