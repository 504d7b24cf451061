vendor: Nutanix
description: AOS clusters
enterprises: [41263]
objects:
  NUTANIX-MIB:
    hypervisorName: 1.3.6.1.4.1.41263.9.1.3
    hypervisorCpuUsagePercent: 1.3.6.1.4.1.41263.9.1.6
    hypervisorMemory: 1.3.6.1.4.1.41263.9.1.7
    hypervisorMemoryUsagePercent: 1.3.6.1.4.1.41263.9.1.8
    clusterVersion: 1.3.6.1.4.1.41263.502
device:
  version: [clusterVersion, "match(sysDescr, '^Linux \\S+ (\\S+)')"]
readings:
  - { kind: cpu, value: hypervisorCpuUsagePercent / 100, name: hypervisorName }
  - { kind: memory, value: hypervisorMemoryUsagePercent / 100, name: hypervisorName, total: hypervisorMemory }
