vendor: Citrix
description: SD-WAN appliances
enterprises: [3845]
when: matches(sysObjectID, '\.3845\.31\.')
objects:
  # CITRIX-NetScaler-SD-WAN-MIB
  sdWANStatsApplianceSerialNumber: 1.3.6.1.4.1.3845.31.4.2.2.12.1.10
  sdWANStatsApplianceSoftwareVersion: 1.3.6.1.4.1.3845.31.4.2.2.12.1.12
device:
  version: sdWANStatsApplianceSoftwareVersion
  serial: sdWANStatsApplianceSerialNumber
