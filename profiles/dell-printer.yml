vendor: Dell
description: Printers
enterprises: [674]
when: matches(sysObjectID, '\.674\.10898\.')
device:
  model: "match(sysDescr, '^(Dell .+?)(?: version|;)')"
  version: match(sysDescr, ' version (\S+)')
