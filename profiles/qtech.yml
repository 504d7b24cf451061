vendor: QTECH
description: Switches
enterprises: [27514]
objects:
  QTECH-MIB:
    switchMemorySize: 1.3.6.1.4.1.27514.100.1.11.6
    switchMemoryBusy: 1.3.6.1.4.1.27514.100.1.11.7
    switchCpuUsage: 1.3.6.1.4.1.27514.100.1.11.10
device:
  model: match(sysDescr, '^(\S+) Device')
  version: match(sysDescr, 'SoftWare Version (\S+)')
  serial: match(sysDescr, '(?i)serial (?:No\.?|number):? ?(\w+)')
readings:
  - { kind: cpu, value: switchCpuUsage / 100 }
  - { kind: memory, used: switchMemoryBusy, total: switchMemorySize }
