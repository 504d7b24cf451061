vendor: HPE
description: Nimble Storage
enterprises: [37447]
objects:
  NIMBLE-MIB:
    volName: 1.3.6.1.4.1.37447.1.2.1.3
    volSizeLow: 1.3.6.1.4.1.37447.1.2.1.4
    volSizeHigh: 1.3.6.1.4.1.37447.1.2.1.5
    volUsageLow: 1.3.6.1.4.1.37447.1.2.1.6
    volUsageHigh: 1.3.6.1.4.1.37447.1.2.1.7
device:
  version: match(sysDescr, 'software version (\S+)')
readings:
  - kind: filesystem
    used: (volUsageHigh * 2 ** 32 + volUsageLow) * 2 ** 20
    total: (volSizeHigh * 2 ** 32 + volSizeLow) * 2 ** 20
    name: volName
    storage: block_volume
