vendor: 2N
description: IP intercoms
enterprises: [6530]
objects:
  TEL2N-MIB:
    hipProductName: 1.3.6.1.4.1.6530.11.1
    hipSerial: 1.3.6.1.4.1.6530.11.3
    hipVersion: 1.3.6.1.4.1.6530.11.4
device:
  model: hipProductName
  version: hipVersion
  serial: hipSerial
