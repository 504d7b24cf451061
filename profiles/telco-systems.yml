vendor: Telco Systems
description: BiNOS and BiNOX switches
enterprises: [738]
objects:
  PRVT-SYS-INFO-MIB:
    numBytesFree: 1.3.6.1.4.1.738.1.111.2.1.1.1
    numBytesAlloc: 1.3.6.1.4.1.738.1.111.2.1.1.5
  PRVT-SYS-MON-MIB:
    monCpuUtilization: 1.3.6.1.4.1.738.1.111.3.1.2.1
  # In no MIB that was at hand; the names are ours
  binoxCpuUtilization: 1.3.6.1.4.1.738.10.111.1.1.3.1.1
device:
  version: match(sysDescr, 'software version (\S+)')
readings:
  - { kind: cpu, value: (monCpuUtilization ?? binoxCpuUtilization) / 100 }
  - { kind: memory, used: numBytesAlloc, free: numBytesFree }
