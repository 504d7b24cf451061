vendor: Patton
description: SmartNode gateways
enterprises: [1768]
objects:
  SMARTNODE-MIB:
    serialNumber: 1.3.6.1.4.1.1768.100.1.1
    swVersion: 1.3.6.1.4.1.1768.100.1.5
    productName: 1.3.6.1.4.1.1768.100.1.6
    cpuDescr: 1.3.6.1.4.1.1768.100.70.10.2.1.1
    cpuWorkloadCurrent: 1.3.6.1.4.1.1768.100.70.10.2.1.2
    memDescr: 1.3.6.1.4.1.1768.100.70.20.2.1.1
    memAllocatedBytes: 1.3.6.1.4.1.1768.100.70.20.2.1.3
    memFreeBytes: 1.3.6.1.4.1.1768.100.70.20.2.1.4
    tempProbeDescr: 1.3.6.1.4.1.1768.100.70.30.2.1.1
    currentDegreesCelsius: 1.3.6.1.4.1.1768.100.70.30.2.1.2
device:
  model: productName
  version: swVersion
  serial: serialNumber
readings:
  - { kind: cpu, value: cpuWorkloadCurrent / 100, name: cpuDescr }
  - { kind: memory, used: memAllocatedBytes, free: memFreeBytes, name: memDescr }
  - { kind: temperature, value: currentDegreesCelsius, name: tempProbeDescr }
