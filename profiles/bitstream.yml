vendor: Bitstream
description: Hyperion switches
enterprises: [6603]
device:
  model: match(sysDescr, '^Hyperion.*')
