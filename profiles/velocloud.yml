vendor: VeloCloud
description: SD-WAN edges
enterprises: [45346, 8072]
when: matches(sysDescr, '^VeloCloud ')
device:
  model: match(sysDescr, '^VeloCloud (.+)')
