vendor: RACOM
description: RAy2 and RAy3 microwave links
enterprises: [33555]
roots:
  - 1.3.6.1.4.1.33555.1
  - 1.3.6.1.4.1.33555.4
objects:
  RAY-MIB:
    productName: 1.3.6.1.4.1.33555.1.1.1.1
    swVer: 1.3.6.1.4.1.33555.1.1.2.2
    temperatureRadio: 1.3.6.1.4.1.33555.1.1.4.2
    voltageUnit: 1.3.6.1.4.1.33555.1.1.4.3
    useCpu: 1.3.6.1.4.1.33555.1.1.5.1
    useMemory: 1.3.6.1.4.1.33555.1.1.5.2
device:
  model: productName
  version: swVer
readings:
  - { kind: cpu, value: useCpu / 100 }
  - { kind: memory, value: useMemory / 100 }
  - { kind: temperature, value: temperatureRadio / 100, name: Radio }
  - { kind: voltage, value: voltageUnit / 10, name: Supply }
