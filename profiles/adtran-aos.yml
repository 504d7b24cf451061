vendor: Adtran
description: NetVanta and Total Access with AOS
enterprises: [664]
objects:
  ADTRAN-AOSUNIT:
    adAOSDeviceProductName: 1.3.6.1.4.1.664.5.53.1.1.12
    adAOSDeviceSerialNumber: 1.3.6.1.4.1.664.5.53.1.1.13
    adAOSDeviceVersion: 1.3.6.1.4.1.664.5.53.1.1.14
  ADTRAN-AOSCPU:
    adGenAOSCurrentCpuUtil: 1.3.6.1.4.1.664.5.53.1.4.1
    adGenAOS5MinCpuUtil: 1.3.6.1.4.1.664.5.53.1.4.4
    adGenAOSHeapSize: 1.3.6.1.4.1.664.5.53.1.4.7
    adGenAOSHeapFree: 1.3.6.1.4.1.664.5.53.1.4.8
device:
  model: adAOSDeviceProductName
  version: adAOSDeviceVersion
  serial: adAOSDeviceSerialNumber
readings:
  - { kind: cpu, value: (adGenAOS5MinCpuUtil ?? adGenAOSCurrentCpuUtil) / 100 }
  - { kind: memory, total: adGenAOSHeapSize, free: adGenAOSHeapFree, name: Heap }
