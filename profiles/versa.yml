vendor: Versa Networks
description: VOS appliances
enterprises: [42359]
objects:
  HOST-RESOURCES-MIB:
    hrSWInstalledName: 1.3.6.1.2.1.25.6.3.1.2
  DEVICE-MIB:
    deviceHardwareSku: 1.3.6.1.4.1.42359.2.2.1.1.4.1.1
    softSerialNumber: 1.3.6.1.4.1.42359.2.2.1.1.4.1.4
    deviceHardwareModelV2: 1.3.6.1.4.1.42359.2.2.1.1.7.2
    softSerialNumberV2: 1.3.6.1.4.1.42359.2.2.1.1.7.4
device:
  model:
    - deviceHardwareModelV2
    - first(deviceHardwareSku)
  version: match(hrSWInstalledName[1], '^versa-.*-(\d+\.\d+\.\d+)')
  serial:
    - softSerialNumberV2
    - first(softSerialNumber)
