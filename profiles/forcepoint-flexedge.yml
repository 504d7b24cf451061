vendor: Forcepoint
description: FlexEdge and NGFW engines
enterprises: [47565]
objects:
  FORCEPOINT-NGFW-ENGINE-MIB:
    fwSoftwareVersion: 1.3.6.1.4.1.47565.1.1.1.1
    fwConnNumber: 1.3.6.1.4.1.47565.1.1.1.4
    fwMemBytesTotal: 1.3.6.1.4.1.47565.1.1.1.11.2.4
    fwMemBytesUsed: 1.3.6.1.4.1.47565.1.1.1.11.2.5
    fwMemBytesBuffers: 1.3.6.1.4.1.47565.1.1.1.11.2.7
    fwMemBytesCached: 1.3.6.1.4.1.47565.1.1.1.11.2.8
    nodeApplianceModel: 1.3.6.1.4.1.47565.1.1.1.19.9
    nodeHardwareSerialNumber: 1.3.6.1.4.1.47565.1.1.1.19.13
device:
  model: nodeApplianceModel
  version: fwSoftwareVersion
  serial: except(nodeHardwareSerialNumber, 'unavailable')
readings:
  - kind: memory
    used: fwMemBytesUsed - (fwMemBytesBuffers ?? 0) - (fwMemBytesCached ?? 0)
    total: fwMemBytesTotal
  - { kind: sessions, value: fwConnNumber, name: Connections }
