vendor: LANCOM
description: LCOS LX access points
enterprises: [2356]
when: matches(sysObjectID, '\.2356\.13\.')
objects:
  LCOS-LX-MIB:
    lcosLXStatusHardwareInfoTotalMemoryKbytes: 1.3.6.1.4.1.2356.13.1.47.4
    lcosLXStatusHardwareInfoFreeMemoryKbytes: 1.3.6.1.4.1.2356.13.1.47.5
    lcosLXStatusHardwareInfoSerialNumber: 1.3.6.1.4.1.2356.13.1.47.7
    lcosLXStatusHardwareInfoSWVersion: 1.3.6.1.4.1.2356.13.1.47.9
device:
  version: lcosLXStatusHardwareInfoSWVersion
  serial: lcosLXStatusHardwareInfoSerialNumber
readings:
  - kind: memory
    total: lcosLXStatusHardwareInfoTotalMemoryKbytes * 1024
    free: lcosLXStatusHardwareInfoFreeMemoryKbytes * 1024
