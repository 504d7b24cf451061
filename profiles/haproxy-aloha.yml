vendor: HAProxy
description: ALOHA load balancers
enterprises: [23263]
objects:
  # EXCELIANCE-MIB
  alProductSubVersion: 1.3.6.1.4.1.23263.4.2.1.1.4
  alHardwareModel: 1.3.6.1.4.1.23263.4.2.1.5.1
  alHardwareETHID: 1.3.6.1.4.1.23263.4.2.1.5.3
device:
  model: alHardwareModel
  version: alProductSubVersion
  serial: alHardwareETHID
