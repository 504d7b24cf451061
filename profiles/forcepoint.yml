vendor: Forcepoint
description: NGFW firewalls
enterprises: [1369]
objects:
  STONESOFT-FIREWALL-MIB:
    fwSoftwareVersion: 1.3.6.1.4.1.1369.5.2.1.1
    fwConnNumber: 1.3.6.1.4.1.1369.5.2.1.4
    fwCpuTotal: 1.3.6.1.4.1.1369.5.2.1.11.1.1.3
    fwMemBytesTotal: 1.3.6.1.4.1.1369.5.2.1.11.2.4
    fwMemBytesUsed: 1.3.6.1.4.1.1369.5.2.1.11.2.5
    fwMemBytesAvailable: 1.3.6.1.4.1.1369.5.2.1.11.2.10
    fwMountPointName: 1.3.6.1.4.1.1369.5.2.1.11.3.1.3
    fwPartitionSize: 1.3.6.1.4.1.1369.5.2.1.11.3.1.4
    fwPartitionUsed: 1.3.6.1.4.1.1369.5.2.1.11.3.1.5
  STONESOFT-NETNODE-MIB:
    nodeApplianceModel: 1.3.6.1.4.1.1369.6.1.1.9
    nodePosCode: 1.3.6.1.4.1.1369.6.1.1.11
device:
  model: nodeApplianceModel
  version: match(fwSoftwareVersion, '\d+\.\d\S+')
  serial: nodePosCode
readings:
  - { kind: cpu, value: fwCpuTotal / 100 }
  - { kind: memory, used: "fwMemBytesTotal - fwMemBytesAvailable ?? fwMemBytesUsed", total: fwMemBytesTotal }
  # The root partition is a read-only image, and always full.
  - kind: filesystem
    name: fwMountPointName
    used: fwPartitionUsed * 1024
    total: fwPartitionSize * 1024
    unless: fwMountPointName == '/'
  - { kind: sessions, value: fwConnNumber, name: Connections }
