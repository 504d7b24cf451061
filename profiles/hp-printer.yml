vendor: HP
description: LaserJet and other JetDirect printers
enterprises: [11]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.11\.(1|2\.3\.9)(\.|$)')
objects:
  HP-LASERJET-COMMON-MIB:
    gdStatusId: 1.3.6.1.4.1.11.2.3.9.1.1.7
    fw_rom_datecode: 1.3.6.1.4.1.11.2.3.9.4.2.1.1.3.5
device:
  model:
    ["match(gdStatusId, '(?:MDL|MODEL): *([^;]+)')", "hrDeviceDescr[1]", "match(sysDescr, 'PID:([^,]+)')"]
  version: match(fw_rom_datecode, '\d{8}')
  serial: [prtGeneralSerialNumber, "match(sysDescr, 'SN:(\\w+)')"]
