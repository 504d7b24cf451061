vendor: Ubiquoss
description: OLTs
enterprises: [7800]
device:
  model: match(sysDescr, '^\S+$')
