vendor: OKI
description: Printers
enterprises: [2001]
device:
  model: match(sysDescr, 'Attached to (\S+)')
  version: match(sysDescr, 'Attached to \S+ Rev\.(\S+)')
