vendor: VMware
description: ESXi hosts and vCenter appliances
enterprises: [6876]
objects:
  VMWARE-SYSTEM-MIB:
    vmwProdName: 1.3.6.1.4.1.6876.1.1
    vmwProdVersion: 1.3.6.1.4.1.6876.1.2
device:
  model:
    - entPhysicalDescr[1]
    - vmwProdName
    - match(sysDescr, '^(VMware.*?) \d')
  version:
    - match(sysDescr, '^VMware\D+ (\d[\d.]+)')
    - vmwProdVersion
readings:
  # vCenter keeps old database logs here, and deletes the oldest when it needs room.
  - kind: filesystem
    when: hrStorageDescr == '/storage/archive'
    total: hrTotal
    used: hrUsed
    name: hrStorageDescr
    storage: circular
    partial: true
