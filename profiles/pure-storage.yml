vendor: Pure Storage
description: FlashArray
enterprises: [40482]
device:
  model: match(sysDescr, '^Pure Storage ([^,]+),')
  version: match(sysDescr, 'Purity.*')
