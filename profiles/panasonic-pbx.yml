vendor: Panasonic
description: KX-NS telephone systems
enterprises: [258]
device:
  model: match(sysDescr, '^KX-\S+')
  version: match(sysDescr, ' (Ver\S+)')
