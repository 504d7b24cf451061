vendor: iXsystems
description: TrueNAS CORE and SCALE
enterprises: [50536]
objects:
  # FREENAS-MIB
  zpoolDescr: 1.3.6.1.4.1.50536.1.1.1.1.2
  zpoolAllocationUnits: 1.3.6.1.4.1.50536.1.1.1.1.3
  zpoolSize: 1.3.6.1.4.1.50536.1.1.1.1.4
  zpoolUsed: 1.3.6.1.4.1.50536.1.1.1.1.5
  zpoolHealth: 1.3.6.1.4.1.50536.1.1.1.1.7
  datasetDescr: 1.3.6.1.4.1.50536.1.2.1.1.2
  datasetAllocationUnits: 1.3.6.1.4.1.50536.1.2.1.1.3
  datasetSize: 1.3.6.1.4.1.50536.1.2.1.1.4
  datasetUsed: 1.3.6.1.4.1.50536.1.2.1.1.5
  datasetAvailable: 1.3.6.1.4.1.50536.1.2.1.1.6
  hddTempDevice: 1.3.6.1.4.1.50536.3.1.2
  hddTempValue: 1.3.6.1.4.1.50536.3.1.3
let:
  # TRUENAS-MIB reuses the OIDs of FREENAS-MIB. It has a pool's health, as text, in place of the allocation unit.
  isOlderMib: matches(first(zpoolAllocationUnits), '^\d+$')
device:
  model: "match(sysDescr, 'Hardware: (.+?)\\. Software')"
  version: match(sysDescr, '^(?:True|Free)NAS-(?:SCALE-)?(\S*\w)')
readings:
  - kind: logical_disk_status
    value: "isOlderMib ? pick(zpoolHealth, 0, 'ONLINE', 1, 'DEGRADED', 2, 'FAULTED', 4, 'UNAVAIL') : zpoolAllocationUnits"
    name: zpoolDescr
    ok: [ONLINE]
    degraded: [DEGRADED]
    failed: [FAULTED, UNAVAIL, SUSPENDED]
  - kind: filesystem
    name: zpoolDescr
    when: isOlderMib
    used: zpoolUsed * zpoolAllocationUnits
    total: zpoolSize * zpoolAllocationUnits
    partial: true
  - kind: filesystem
    name: datasetDescr
    when: isOlderMib
    used: datasetUsed * datasetAllocationUnits
    free: datasetAvailable * datasetAllocationUnits
    partial: true
  # In TRUENAS-MIB, these columns hold the used and the available bytes of a zvol.
  - kind: filesystem
    name: datasetDescr
    when: "!isOlderMib"
    used: datasetAllocationUnits
    free: datasetSize
    partial: true
  - { kind: temperature, value: "except(hddTempValue, 0) / 1000", name: hddTempDevice, partial: true }
