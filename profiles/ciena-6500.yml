vendor: Ciena
description: 6500 packet-optical platforms
enterprises: [562]
when: matches(sysObjectID, '\.562\.68\.')
device:
  model: match(sysDescr, '^(.+) SW:')
  version: match(sysDescr, ' SW:(\S+)')
