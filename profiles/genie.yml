vendor: Genie Networks
description: GenieATM traffic analyzers
enterprises: [9926]
device:
  model: match(sysDescr, '^(.+) version:')
  version: "match(sysDescr, 'version: (\\S+)')"
