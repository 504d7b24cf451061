vendor: Citrix
description: SD-WAN appliances
enterprises: [3845]
when: matches(sysObjectID, '\.3845\.31\.')
objects:
  CITRIX-NetScaler-SD-WAN-MIB:
    sdWANStatsApplianceScalars: 1.3.6.1.4.1.3845.31.4.2.2.12.1
device:
  # The agent answers for scalars with no instance, so their group is read as a table.
  version: sdWANStatsApplianceScalars[12]
  serial: sdWANStatsApplianceScalars[10]
