vendor: VyOS
description: Routers
enterprises: [44641, 30803]
when: matches(sysDescr, 'VyOS')
device:
  version: match(sysDescr, 'VyOS (\S+)')
