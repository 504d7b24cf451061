description: Processors, memory and file systems of HOST-RESOURCES-MIB and UCD-SNMP-MIB
objects:
  HOST-RESOURCES-MIB:
    hrStorageType: 1.3.6.1.2.1.25.2.3.1.2
    hrStorageDescr: 1.3.6.1.2.1.25.2.3.1.3
    hrStorageAllocationUnits: 1.3.6.1.2.1.25.2.3.1.4
    hrStorageSize: 1.3.6.1.2.1.25.2.3.1.5
    hrStorageUsed: 1.3.6.1.2.1.25.2.3.1.6
    hrProcessorLoad: 1.3.6.1.2.1.25.3.3.1.2
    hrFSAccess: 1.3.6.1.2.1.25.3.8.1.5
    hrFSStorageIndex: 1.3.6.1.2.1.25.3.8.1.7
  UCD-SNMP-MIB:
    memTotalReal: 1.3.6.1.4.1.2021.4.5
    memAvailReal: 1.3.6.1.4.1.2021.4.6
    memBuffer: 1.3.6.1.4.1.2021.4.14
    memCached: 1.3.6.1.4.1.2021.4.15
    memSysAvail: 1.3.6.1.4.1.2021.4.27
    dskPath: 1.3.6.1.4.1.2021.9.1.2
    dskTotal: 1.3.6.1.4.1.2021.9.1.6
    dskUsed: 1.3.6.1.4.1.2021.9.1.8
    dskTotalLow: 1.3.6.1.4.1.2021.9.1.11
    dskTotalHigh: 1.3.6.1.4.1.2021.9.1.12
    dskUsedLow: 1.3.6.1.4.1.2021.9.1.15
    dskUsedHigh: 1.3.6.1.4.1.2021.9.1.16
    ssCpuUser: 1.3.6.1.4.1.2021.11.9
    ssCpuSystem: 1.3.6.1.4.1.2021.11.10
    ssCpuIdle: 1.3.6.1.4.1.2021.11.11
cached: [hrStorageType, hrFSAccess, hrFSStorageIndex]
let:
  hrTotal: unsigned(hrStorageSize) * hrStorageAllocationUnits
  hrUsed: unsigned(hrStorageUsed) * hrStorageAllocationUnits
  hrIsRam: hrStorageType == '1.3.6.1.2.1.25.2.1.2'
  hrIsDisk: matches(hrStorageType, '^1\.3\.6\.1\.2\.1\.25\.2\.1\.(4|5|9|10)$')
  hrIsReadOnly: hrFSAccess[find(hrFSStorageIndex, index)] == 2
  cacheName: >-
    '^(Memory buffers|Cached memory|RAM \((Buffers|Cache)\))$'
  hrCaches: sum(hrUsed, matches(hrStorageDescr, cacheName)) ?? 0
  hrAvailable: first(hrTotal, hrStorageDescr == 'Available memory')
  pseudoMount: >-
    '^(/\.mount)?/(aha|dev|proc|junosproc|sys|run|var/run|var/dhcpd/dev|snap|rom|packages/mnt|var/lib/(snapd|docker|kubelet)/.*)(/|$)'
  hrMount: "match(hrStorageDescr, 'mounted on:? (.+)') ?? replace(hrStorageDescr, '( Label:)? +Serial Number .*', '')"
  # FreeBSD and Junos mount images through memory disks, which are then always full.
  hrIsImage: matches(hrStorageDescr, '^(devfs|procfs)') || matches(hrStorageDescr, '^/dev/md\d.*mounted on') && hrUsed >= hrTotal
  ucdFree: except(memSysAvail, 0) ?? memAvailReal + (memBuffer ?? 0) + (memCached ?? 0)
  # For a vendor's reading that should give way to these.
  hostHasCpu: count(hrProcessorLoad) > 0 || has(ssCpuIdle)
  hostHasMemory: has(memTotalReal) || count(hrStorageSize, hrIsRam) > 0
readings:
  - { kind: cpu, value: "avg(hrProcessorLoad, hrProcessorLoad >= 0) / 100", fallback: true }
  # An agent that does not keep these shares gives 0 for all of them.
  - {
      kind: cpu,
      value: (100 - ssCpuIdle) / 100,
      unless: ssCpuIdle + ssCpuUser + ssCpuSystem == 0,
      fallback: true,
    }
  # Caches that the system can give back count as free. In a container they can be the host's, and exceed the total.
  - kind: memory
    total: memTotalReal * 1024
    free: "(ucdFree < memTotalReal ? ucdFree : memAvailReal) * 1024"
    fallback: true
  - kind: memory
    when: hrIsRam
    unless: matches(hrStorageDescr, '^RAM \(')
    total: hrTotal
    used: "hrTotal - except(hrAvailable, 0) ?? (hrUsed > hrCaches ? hrUsed - hrCaches : hrUsed)"
    name: hrStorageDescr
    fallback: true
  - kind: filesystem
    when: hrIsDisk
    unless: matches(hrMount, pseudoMount) || hrIsImage || hrIsReadOnly
    total: hrTotal
    used: hrUsed
    name: hrMount
    fallback: true
  - kind: filesystem
    unless: matches(dskPath, pseudoMount)
    total: (dskTotalHigh * 2 ** 32 + dskTotalLow ?? dskTotal) * 1024
    used: (dskUsedHigh * 2 ** 32 + dskUsedLow ?? dskUsed) * 1024
    name: dskPath
    fallback: true
