vendor: WatchGuard
description: Firebox and XTM firewalls
mib_only: true
enterprises: [3097]
objects:
  WATCHGUARD-SYSTEM-STATISTICS-MIB:
    wgSoftwareVersion: 1.3.6.1.4.1.3097.6.3.1
    wgSystemCpuUtil5: 1.3.6.1.4.1.3097.6.3.78
    wgSystemCurrActiveConns: 1.3.6.1.4.1.3097.6.3.80
device:
  model: match(sysDescr, '^[\w -]{2,20}$')
  # The text lists both of the installed systems.
  version: match(wgSoftwareVersion, '\d+\.\d+[\w.]*')
readings:
  - { kind: cpu, value: wgSystemCpuUtil5 / 10000, when: "!hostHasCpu" }
  - { kind: sessions, value: wgSystemCurrActiveConns, name: Connections }
