vendor: Orvaldi
description: UPSs
enterprises: [21111]
objects:
  companyMIB:
    upsIdModelName: 1.3.6.1.4.1.21111.1.1.1.3
    upsIdSerialNumber: 1.3.6.1.4.1.21111.1.1.1.4
    upsIdFWVersion: 1.3.6.1.4.1.21111.1.1.1.6
device:
  model: upsIdModelName
  version: upsIdFWVersion
  serial: upsIdSerialNumber
