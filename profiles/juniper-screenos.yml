vendor: Juniper
description: NetScreen and SSG firewalls
enterprises: [3224]
objects:
  NETSCREEN-RESOURCE-MIB:
    nsResCpuLast5Min: 1.3.6.1.4.1.3224.16.1.3
    nsResMemAllocate: 1.3.6.1.4.1.3224.16.2.1
    nsResMemLeft: 1.3.6.1.4.1.3224.16.2.2
    nsResSessAllocate: 1.3.6.1.4.1.3224.16.3.2
  NETSCREEN-CHASSIS-MIB:
    nsPowerStatus: 1.3.6.1.4.1.3224.21.1.1.2
    nsFanStatus: 1.3.6.1.4.1.3224.21.2.1.2
    nsTemperatureCur: 1.3.6.1.4.1.3224.21.4.1.3
    nsTemperatureDesc: 1.3.6.1.4.1.3224.21.4.1.4
device:
  model: match(sysDescr, '^(\S+) version')
  version: match(sysDescr, ' version (\S+)')
  serial: "match(sysDescr, 'SN: (\\w+)')"
readings:
  - { kind: cpu, value: nsResCpuLast5Min / 100 }
  - { kind: memory, used: nsResMemAllocate, free: nsResMemLeft }
  - { kind: sessions, value: nsResSessAllocate }
  - { kind: temperature, value: nsTemperatureCur, name: nsTemperatureDesc }
  - { kind: power_supply_status, value: nsPowerStatus, ok: [1], failed: [0], absent: [2] }
  - { kind: fan_status, value: nsFanStatus, ok: [1], failed: [0], absent: [2] }
