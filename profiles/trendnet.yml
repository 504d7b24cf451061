vendor: TRENDnet
description: Switches
enterprises: [28866]
device:
  model: match(sysDescr, '\bT[A-Z\d]{1,2}-\w+')
