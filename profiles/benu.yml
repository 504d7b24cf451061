vendor: Benu Networks
description: Gateways
enterprises: [39406]
objects:
  BENU-HOST-MIB:
    bSysTotalMem: 1.3.6.1.4.1.39406.1.5.1.2
    bSysMemUsed: 1.3.6.1.4.1.39406.1.5.1.3
    bSysAvgCPUUtil5Min: 1.3.6.1.4.1.39406.1.5.1.8
device:
  model: "match(sysDescr, 'Product: (\\S+)')"
  version: match(sysDescr, '^BenuOS, (\S+)')
readings:
  - { kind: cpu, value: bSysAvgCPUUtil5Min / 100 }
  # The MIB says kilobytes, but the agent gives megabytes, so only the share is sure.
  - { kind: memory, value: bSysMemUsed / bSysTotalMem }
