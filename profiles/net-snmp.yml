vendor: Net-SNMP
description: Linux and BSD hosts
enterprises: [8072, 2021]
generic: true
device:
  version: match(sysDescr, '^(?:Linux|Darwin|SunOS|OpenBSD|NetBSD|FreeBSD|DragonFly) \S+ (\d\S+)')
