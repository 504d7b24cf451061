vendor: Thomson
description: Cable modems
enterprises: [2863]
device:
  model: "match(sysDescr, 'MODEL: ([^;>]+)')"
  version: "match(sysDescr, 'SW_REV: ([^;>]+)')"
