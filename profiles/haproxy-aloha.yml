vendor: HAProxy
description: ALOHA load balancers
enterprises: [23263]
objects:
  EXCELIANCE-MIB:
    alProductInfo: 1.3.6.1.4.1.23263.4.2.1.1
    alHardwareInfo: 1.3.6.1.4.1.23263.4.2.1.5
device:
  # The agent answers for scalars with no instance, so their group is read as a table.
  model: alHardwareInfo[1]
  version: alProductInfo[4]
  serial: alHardwareInfo[3]
