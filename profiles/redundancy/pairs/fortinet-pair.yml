vendor: Fortinet
description: FortiGate clusters
enterprises: [12356]
objects:
  FORTINET-CORE-MIB:
    fnSysSerial: 1.3.6.1.4.1.12356.100.1.1.1
  FORTINET-FORTIGATE-MIB:
    fgVdEntHaState: 1.3.6.1.4.1.12356.101.3.2.1.1.4
    fgHaSystemMode: 1.3.6.1.4.1.12356.101.13.1.1
    fgHaStatsSerial: 1.3.6.1.4.1.12356.101.13.2.1.1.2
    fgHaStatsHostname: 1.3.6.1.4.1.12356.101.13.2.1.1.11
    fgHaStatsSyncStatus: 1.3.6.1.4.1.12356.101.13.2.1.1.12
    fgHaStatsPrimarySerial: 1.3.6.1.4.1.12356.101.13.2.1.1.16
let:
  # The table names the primary of the last synchronization, which can be older than a failover.
  primary: "(fgVdEntHaState[1] == 1 ? fnSysSerial : '') ?? first(fgHaStatsPrimarySerial)"
  namesDiffer: (fgHaStatsHostname[1] != fgHaStatsHostname[2]) ?? true
readings:
  # A member that fails leaves the table, and the others may change rows.
  - kind: ha_member
    value: has(fgHaStatsSerial ?? fgHaStatsHostname)
    disabled: fgHaSystemMode == 1
    name: "(namesDiffer ? fgHaStatsHostname : '') ?? fgHaStatsSerial ?? index"
    labels: { serial: fgHaStatsSerial }
    values:
      active: "(fgHaSystemMode ?? 3) == 2 || fgHaStatsSerial == primary"
      in_sync: fgHaStatsSyncStatus
