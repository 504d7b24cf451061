vendor: Moxa
description: EtherDevice switches
enterprises: [8691]
when: matches(sysObjectID, '\.8691\.7\.')
device:
  model: match(sysDescr, '^[A-Z]+-[\w-]+$')
