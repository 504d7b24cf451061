vendor: UHP Networks
description: Satellite routers
enterprises: [8000]
objects:
  UHP-MIB:
    cpuLoad: 1.3.6.1.4.1.8000.22.8.2
    serialNumber: 1.3.6.1.4.1.8000.22.9.2
device:
  serial: serialNumber
readings:
  - { kind: cpu, value: cpuLoad / 100 }
