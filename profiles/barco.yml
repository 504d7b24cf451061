vendor: Barco
description: ClickShare
enterprises: [7312]
objects:
  BARCO-CLICKSHARE-MIB:
    diSerialNumber: 1.3.6.1.4.1.7312.2468.1.1.5
    sensorCpuTemperature: 1.3.6.1.4.1.7312.2468.1.2.3
device:
  model: match(sysDescr, 'ClickShare.*')
  serial: diSerialNumber
readings:
  - { kind: temperature, value: sensorCpuTemperature, name: CPU }
