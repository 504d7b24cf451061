vendor: Westermo
description: WeOS switches and routers
enterprises: [16177]
device:
  model: first(entPhysicalModelName)
  version: "match(sysDescr, 'primary: v([^,]+)')"
