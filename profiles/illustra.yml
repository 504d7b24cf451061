vendor: Illustra
description: Cameras
enterprises: [8072]
when: matches(sysDescr, '(?i)^illustra ')
device:
  model: match(sysDescr, '^\S+ (\S+)')
  version: match(sysDescr, ' Illustra\.(\S+)')
