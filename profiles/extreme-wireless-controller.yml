vendor: Extreme Networks
description: Wireless controllers, formerly Siemens HiPath
enterprises: [4329]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.4329\.15\.')
objects:
  HIPATH-WIRELESS-HWC-MIB:
    mobileUnitCount: 1.3.6.1.4.1.4329.15.3.6.1
device:
  model: match(sysDescr, 'Controller - ([^,]+)')
  version: match(sysDescr, 'System Version (\S+)')
readings:
  - { kind: wireless_clients, value: mobileUnitCount }
