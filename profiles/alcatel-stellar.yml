vendor: Alcatel-Lucent
description: OmniAccess Stellar access points
enterprises: [6486]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.6486\.802\.')
device:
  model: match(sysDescr, '^OAW-\S+')
  version: match(sysDescr, '^OAW-\S+ (\S+)')
