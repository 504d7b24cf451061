vendor: FS
description: S2800 and other switches with GBN software
enterprises: [13464]
objects:
  GBNPlatformOAM-MIB:
    softwareVersion: 1.3.6.1.4.1.13464.1.2.1.1.2.2
    cpuIdle: 1.3.6.1.4.1.13464.1.2.1.1.2.11
    memorySize: 1.3.6.1.4.1.13464.1.2.1.1.2.12
    memoryIdle: 1.3.6.1.4.1.13464.1.2.1.1.2.13
    productName: 1.3.6.1.4.1.13464.1.2.1.1.2.15
    prodSerialNo: 1.3.6.1.4.1.13464.1.2.1.1.2.19
device:
  model: productName
  version: softwareVersion
  serial: prodSerialNo
readings:
  - { kind: cpu, value: 1 - cpuIdle / 100 }
  - { kind: memory, value: 1 - memoryIdle / memorySize }
