vendor: Riello
description: UPSs with a NetMan card
enterprises: [5491]
device:
  model:
    - upsIdentModel
    - match(sysDescr, '(?i)^NetMan.*')
