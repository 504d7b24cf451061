vendor: Blue Coat
description: ProxySG appliances
enterprises: [3417]
objects:
  BLUECOAT-SG-PROXY-MIB:
    sgProxyMemAvailable: 1.3.6.1.4.1.3417.2.11.2.3.1
    sgProxyMemSysUsage: 1.3.6.1.4.1.3417.2.11.2.3.3
    sgProxyCpuCoreBusyPerCent: 1.3.6.1.4.1.3417.2.11.2.4.1.8
device:
  model: match(sysDescr, '^Blue Coat (\S+)')
  version: "match(sysDescr, 'Version: (?:SGOS )?([\\d.]+)')"
readings:
  - { kind: cpu, value: sgProxyCpuCoreBusyPerCent / 100 }
  - { kind: memory, used: sgProxyMemSysUsage, total: sgProxyMemAvailable }
