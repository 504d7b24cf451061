vendor: Edgecore
description: Switches
enterprises: [259]
device:
  model:
    - match(sysDescr, '^(?:Edge-?[Cc]ore )?([A-Z]{2,}[\w-]*\d[\w-]*)$')
    - entPhysicalModelName[101]
  serial: entPhysicalSerialNum[101]
