vendor: Keenetic
description: Routers
enterprises: [2021]
when: matches(sysDescr, '^Keenetic ')
device:
  model: match(sysDescr, '^Keenetic (.+?) \(')
  version: match(sysDescr, 'KeeneticOS ([^)]+)')
