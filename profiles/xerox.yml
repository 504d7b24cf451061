vendor: Xerox
description: Printers
enterprises: [253]
device:
  model: match(sysDescr, '^Xerox ([^;,]+)')
  version: match(sysDescr, '; ?(?:SS|System) ([\d.]+)')
