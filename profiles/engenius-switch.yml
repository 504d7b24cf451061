vendor: EnGenius
description: Switches
enterprises: [44194]
device:
  model: match(sysDescr, '^EnGenius (\S+)')
