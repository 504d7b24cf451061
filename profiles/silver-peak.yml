vendor: Silver Peak
description: EdgeConnect appliances
enterprises: [23867]
objects:
  SILVERPEAK-MGMT-MIB:
    spsSystemVersion: 1.3.6.1.4.1.23867.3.1.1.1.1
    spsProductModel: 1.3.6.1.4.1.23867.3.1.1.1.2
    spsSystemSerial: 1.3.6.1.4.1.23867.3.1.1.1.6
device:
  model: spsProductModel
  version: spsSystemVersion
  serial: spsSystemSerial
