vendor: Generex
description: CS121 and CS141 UPS network cards
# The cards report the OID of UPS-MIB as their sysObjectID, so no enterprise selects them.
when: matches(sysDescr, '^CS1\d1 v')
device:
  model: [upsIdentModel, "match(sysDescr, '^\\S+')"]
  version: match(sysDescr, ' v (\S+)')
