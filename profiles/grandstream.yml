vendor: Grandstream
description: GWN access points and switches, and GXW gateways
enterprises: [42397]
objects:
  GS-GXW42XX-MIB:
    partNo: 1.3.6.1.4.1.42397.1.1.1
    versionProg: 1.3.6.1.4.1.42397.1.1.3.4
  GRANDSTREAM-GWN-PRODUCTS-AP-MIB:
    gwnDeviceModel: 1.3.6.1.4.1.42397.1.1.2.1
    gwnDeviceVersion: 1.3.6.1.4.1.42397.1.1.2.4
  GRANDSTREAM-GWN-PRODUCTS-SWITCH-MIB:
    gwnSystemTemper: 1.3.6.1.4.1.42397.1.4.12.1.1
device:
  model:
    - gwnDeviceModel
    - match(sysDescr, '^GWN\w+$')
  version:
    - gwnDeviceVersion
    - first(versionProg)
  serial: first(partNo)
readings:
  - { kind: temperature, value: gwnSystemTemper, name: System }
