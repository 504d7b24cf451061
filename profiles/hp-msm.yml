vendor: HPE
description: MSM wireless controllers
enterprises: [8744]
objects:
  COLUBRIS-USAGE-INFORMATION-MIB:
    coUsInfoCpuUseNow: 1.3.6.1.4.1.8744.5.21.1.1.5
    coUsInfoRamTotal: 1.3.6.1.4.1.8744.5.21.1.1.9
    coUsInfoRamFree: 1.3.6.1.4.1.8744.5.21.1.1.10
    coUsInfoRamBuffer: 1.3.6.1.4.1.8744.5.21.1.1.11
    coUsInfoRamCached: 1.3.6.1.4.1.8744.5.21.1.1.12
device:
  model: match(sysDescr, '^(\S+) - ')
  version: match(sysDescr, 'Firmware version (\S+)')
  serial: match(sysDescr, 'Serial number (\S+)')
readings:
  - { kind: cpu, value: coUsInfoCpuUseNow / 100 }
  - kind: memory
    total: coUsInfoRamTotal * 1024
    free: (coUsInfoRamFree + (coUsInfoRamBuffer ?? 0) + (coUsInfoRamCached ?? 0)) * 1024
