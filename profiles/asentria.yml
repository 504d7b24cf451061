vendor: Asentria
description: SiteBoss site controllers
enterprises: [3052]
device:
  model: match(sysDescr, 'SiteBoss \d+')
  version: match(sysDescr, 'SiteBoss \d+ ([\w. ]+)')
