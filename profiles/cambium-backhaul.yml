vendor: Cambium
description: cnWave and PTP 670 radios
enterprises: [17713]
when: matches(sysObjectID, '\.17713\.(11|60)(\.|$)')
device:
  model: match(sysDescr, '^Cambium (?:cnWave )?(PTP \w+|V\d+)')
  version: match(sysDescr, 'Version (\S+)')
