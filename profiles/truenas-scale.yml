vendor: iXsystems
description: TrueNAS SCALE
enterprises: [50536]
# TRUENAS-MIB reuses the OIDs of FREENAS-MIB. It has a pool's health, as text, in place of the allocation unit.
when: matches(first(zpoolHealth), '^[A-Z]')
objects:
  TRUENAS-MIB:
    zpoolName: 1.3.6.1.4.1.50536.1.1.1.1.2
    zpoolHealth: 1.3.6.1.4.1.50536.1.1.1.1.3
    zvolDescr: 1.3.6.1.4.1.50536.1.2.1.1.2
    zvolUsedBytes: 1.3.6.1.4.1.50536.1.2.1.1.3
    zvolAvailableBytes: 1.3.6.1.4.1.50536.1.2.1.1.4
    zfsArcSize: 1.3.6.1.4.1.50536.1.3.1
  FREENAS-MIB:
    hddTempDevice: 1.3.6.1.4.1.50536.3.1.2
    hddTempValue: 1.3.6.1.4.1.50536.3.1.3
device:
  model: "match(sysDescr, 'Hardware: (.+?)\\. Software')"
  version: match(sysDescr, '^TrueNAS-(?:SCALE-)?(\S*\w)')
readings:
  # ZFS fills memory with a cache that it gives back on demand.
  - kind: memory
    total: memTotalReal * 1024
    free: (ucdFree + zfsArcSize) * 1024
    when: ucdFree + zfsArcSize < memTotalReal
  - kind: logical_disk_status
    value: zpoolHealth
    name: zpoolName
    ok: [ONLINE]
    degraded: [DEGRADED]
    failed: [FAULTED, OFFLINE, UNAVAIL, REMOVED, SUSPENDED]
  - { kind: filesystem, name: zvolDescr, used: zvolUsedBytes, free: zvolAvailableBytes, partial: true }
  - { kind: temperature, value: "except(hddTempValue, 0) / 1000", name: hddTempDevice, partial: true }
