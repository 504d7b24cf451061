vendor: Zyxel
description: DSL gateways
enterprises: [890]
when: has(firmwareVersion)
objects:
  # In no MIB that was at hand; the names are ours
  firmwareVersion: 1.3.6.1.4.1.890.1.2.2.1
  serialNumber: 1.3.6.1.4.1.890.1.2.2.2
device:
  version: firmwareVersion
  serial: serialNumber
