vendor: Radware
description: Alteon application switches
enterprises: [1872]
objects:
  ALTEON-CHEETAH-SWITCH-MIB:
    mpCpuStatsUtil64Seconds: 1.3.6.1.4.1.1872.2.5.1.2.2.3
    mpMemStatsTotal: 1.3.6.1.4.1.1872.2.5.1.2.8.1
    mpMemStatsFree: 1.3.6.1.4.1.1872.2.5.1.2.8.3
device:
  model: match(sysDescr, '^Alteon .+')
readings:
  - { kind: cpu, value: mpCpuStatsUtil64Seconds / 100, name: Management processor }
  - { kind: memory, value: 1 - mpMemStatsFree / mpMemStatsTotal, name: Management processor }
