vendor: CXR
description: Terminal servers
enterprises: [1425]
objects:
  CXR-TS-MIB:
    productName: 1.3.6.1.4.1.1425.1040.1.1
    version: 1.3.6.1.4.1.1425.1040.1.2
device:
  model: productName
  version: version
  serial: "match(sysDescr, 'SN: (\\w+)')"
