vendor: Poly
description: Video conferencing systems
enterprises: [13885]
objects:
  POLYCOM-ENDPOINT-MIB:
    identitySoftwareInfo: 1.3.6.1.4.1.13885.101.1.1.1
    identityDeviceModel: 1.3.6.1.4.1.13885.101.1.1.4
    identityDeviceSerialNumber: 1.3.6.1.4.1.13885.101.1.1.5
device:
  model: identityDeviceModel
  version: identitySoftwareInfo
  serial: identityDeviceSerialNumber
