vendor: DCN
description: Switches
enterprises: [6339]
objects:
  DCN-MIB:
    sysSoftwareVersion: 1.3.6.1.4.1.6339.100.1.3
    switchMemorySize: 1.3.6.1.4.1.6339.100.1.11.6
    switchMemoryBusy: 1.3.6.1.4.1.6339.100.1.11.7
    switchCpuUsage: 1.3.6.1.4.1.6339.100.1.11.10
device:
  model: match(sysDescr, '^(\S+) Device')
  version:
    - sysSoftwareVersion
    - match(sysDescr, 'SoftWare Version (\S+)')
  serial: match(sysDescr, '(?i)serial (?:No\.?|number):? ?(\w+)')
readings:
  - { kind: cpu, value: switchCpuUsage / 100 }
  - { kind: memory, used: switchMemoryBusy, total: switchMemorySize }
