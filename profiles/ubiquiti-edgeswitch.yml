vendor: Ubiquiti
description: EdgeSwitch and UniFi switches
enterprises: [4413, 41112, 10002, 8072]
when: matches(sysDescr, '^(EdgeSwitch|EdgePoint Switch|US-|USW|USL|US\d)')
device:
  model:
    - match(sysDescr, '^([^,]+),')
    - match(sysDescr, '^\S+')
  version: match(sysDescr, ' v?(\d+\.\d+\.\d[\w.-]*)')
