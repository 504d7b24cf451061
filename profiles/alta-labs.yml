vendor: Alta Labs
description: Routers
enterprises: [8072]
when: matches(sysDescr, '^Alta \S+ \d')
device:
  model: match(sysDescr, '^Alta (\S+)')
  version: match(sysDescr, '^Alta \S+ (\S+)')
