vendor: Maipu
description: MyPower switches
enterprises: [5651]
objects:
  MPIOS-MIB:
    numBytesAlloc: 1.3.6.1.4.1.5651.3.20.1.1.1.5
    memoryTotalBytes: 1.3.6.1.4.1.5651.3.20.1.1.1.8
    cpuUtilCurrentUtil: 1.3.6.1.4.1.5651.3.20.1.1.3.5.1.10
device:
  model: match(sysDescr, 'MyPower (\S+) version')
  version: match(sysDescr, ' version ([\d.]+)')
readings:
  - { kind: cpu, value: cpuUtilCurrentUtil / 100 }
  - { kind: memory, used: numBytesAlloc, total: memoryTotalBytes }
