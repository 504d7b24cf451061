vendor: VMware
description: ESXi hosts and vCenter appliances
enterprises: [6876]
objects:
  # VMWARE-SYSTEM-MIB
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
