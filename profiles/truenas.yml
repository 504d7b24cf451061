vendor: iXsystems
description: TrueNAS CORE and FreeNAS
enterprises: [50536]
when: "!(matches(first(zpoolAllocationUnits), '^[A-Z]') ?? false)"
objects:
  FREENAS-MIB:
    zpoolDescr: 1.3.6.1.4.1.50536.1.1.1.1.2
    zpoolAllocationUnits: 1.3.6.1.4.1.50536.1.1.1.1.3
    zpoolSize: 1.3.6.1.4.1.50536.1.1.1.1.4
    zpoolUsed: 1.3.6.1.4.1.50536.1.1.1.1.5
    zpoolHealth: 1.3.6.1.4.1.50536.1.1.1.1.7
    datasetDescr: 1.3.6.1.4.1.50536.1.2.1.1.2
    datasetAllocationUnits: 1.3.6.1.4.1.50536.1.2.1.1.3
    datasetUsed: 1.3.6.1.4.1.50536.1.2.1.1.5
    datasetAvailable: 1.3.6.1.4.1.50536.1.2.1.1.6
    zfsArcSize: 1.3.6.1.4.1.50536.1.4.1
    hddTempDevice: 1.3.6.1.4.1.50536.3.1.2
    hddTempValue: 1.3.6.1.4.1.50536.3.1.3
device:
  model: "match(sysDescr, 'Hardware: (.+?)\\. Software')"
  version: match(sysDescr, '^(?:True|Free)NAS-(?:SCALE-)?(\S*\w)')
readings:
  # ZFS fills memory with a cache that it gives back on demand.
  - kind: memory
    total: memTotalReal * 1024
    free: (ucdFree + zfsArcSize) * 1024
    when: ucdFree + zfsArcSize < memTotalReal
  - kind: logical_disk_status
    value: zpoolHealth
    name: zpoolDescr
    ok: [online(0)]
    degraded: [degraded(1)]
    failed: [faulted(2), offline(3), unavail(4), removed(5)]
  - kind: filesystem
    name: zpoolDescr
    used: zpoolUsed * zpoolAllocationUnits
    total: zpoolSize * zpoolAllocationUnits
    partial: true
  - kind: filesystem
    name: datasetDescr
    used: datasetUsed * datasetAllocationUnits
    free: datasetAvailable * datasetAllocationUnits
    partial: true
  - { kind: temperature, value: "except(hddTempValue, 0) / 1000", name: hddTempDevice, partial: true }
