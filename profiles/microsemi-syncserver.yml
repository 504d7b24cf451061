vendor: Microsemi
description: SyncServer time servers
enterprises: [9070, 39165]
objects:
  SYMM-SMI:
    etcVersion: 1.3.6.1.4.1.9070.1.2.3.1.5.1.6.1
    etcSerialNbr: 1.3.6.1.4.1.9070.1.2.3.1.5.1.6.2
device:
  version: etcVersion
  serial: etcSerialNbr
