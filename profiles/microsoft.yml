vendor: Microsoft
description: Windows
enterprises: [311]
generic: true
device:
  version: match(sysDescr, 'Software. (Windows.*Version [\d.]+ +\(Build\D+\d+)') + ')'
