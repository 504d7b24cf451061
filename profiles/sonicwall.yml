vendor: SonicWall
description: Firewalls and SMA appliances
enterprises: [8741]
objects:
  SONICWALL-FIREWALL-IP-STATISTICS-MIB:
    sonicCurrentConnCacheEntries: 1.3.6.1.4.1.8741.1.3.1.2
    sonicCurrentCPUUtil: 1.3.6.1.4.1.8741.1.3.1.3
    sonicCurrentRAMUtil: 1.3.6.1.4.1.8741.1.3.1.4
    sonicCurrentManagementCPUUtil: 1.3.6.1.4.1.8741.1.3.1.6
    sonicCurrentFwdAndInspectCPUUtil: 1.3.6.1.4.1.8741.1.3.1.7
  SNWL-COMMON-MIB:
    snwlSysModel: 1.3.6.1.4.1.8741.2.1.1.1
    snwlSysSerialNumber: 1.3.6.1.4.1.8741.2.1.1.2
    snwlSysFirmwareVersion: 1.3.6.1.4.1.8741.2.1.1.3
  SNWL-SSLVPN-MIB:
    cpuUtilization: 1.3.6.1.4.1.8741.6.2.1.3
    memoryUtilization: 1.3.6.1.4.1.8741.6.2.1.5
device:
  model:
    - snwlSysModel
    - match(sysDescr, '(?i)SonicWALL (.+?) \(')
  version:
    - snwlSysFirmwareVersion
    - match(sysDescr, '\(.*?(\d+\.\d[\w.-]+)')
  serial: snwlSysSerialNumber
readings:
  - { kind: cpu, value: "(sonicCurrentCPUUtil ?? cpuUtilization) / 100" }
  - { kind: memory, value: "(sonicCurrentRAMUtil ?? memoryUtilization) / 100" }
  - { kind: sessions, value: sonicCurrentConnCacheEntries, name: Connections }
  - { kind: cpu, value: sonicCurrentManagementCPUUtil / 100, name: Management }
  - { kind: cpu, value: sonicCurrentFwdAndInspectCPUUtil / 100, name: Forwarding }
