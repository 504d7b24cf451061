vendor: Net-SNMP
description: Linux and BSD hosts
enterprises: [8072, 2021]
generic: true
objects:
  # NET-SNMP-EXTEND-MIB
  nsExtendOutput1Line: 1.3.6.1.4.1.8072.1.3.2.3.1.1
device:
  # By convention, `extend hardware` in snmpd.conf prints the model. The index spells that name.
  model: nsExtendOutput1Line['8.104.97.114.100.119.97.114.101']
  version: match(sysDescr, '^(?:Linux|Darwin|SunOS|OpenBSD|NetBSD|FreeBSD|DragonFly) \S+ (\d\S+)')
