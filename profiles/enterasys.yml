vendor: Enterasys
description: Switches
enterprises: [5624]
objects:
  ENTERASYS-RESOURCE-UTILIZATION-MIB:
    etsysResourceCpuLoad5min: 1.3.6.1.4.1.5624.1.2.49.1.1.1.1.4
    etsysResourceStorageDescr: 1.3.6.1.4.1.5624.1.2.49.1.3.1.1.3
    etsysResourceStorageSize: 1.3.6.1.4.1.5624.1.2.49.1.3.1.1.4
    etsysResourceStorageAvailable: 1.3.6.1.4.1.5624.1.2.49.1.3.1.1.5
device:
  model: match(sysDescr, 'Inc\. (.+?) Rev ')
  version: match(sysDescr, ' Rev (\S+)')
readings:
  - { kind: cpu, value: etsysResourceCpuLoad5min / 1000, name: "'CPU ' + index" }
  # The second part of the index is the type: 2 is RAM and 3 is flash.
  - &storage
    kind: memory
    total: etsysResourceStorageSize * 1024
    free: etsysResourceStorageAvailable * 1024
    name: etsysResourceStorageDescr
    when: arc(2) == 2
  - { <<: *storage, kind: filesystem, when: arc(2) == 3 }
