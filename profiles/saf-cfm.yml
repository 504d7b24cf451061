vendor: SAF Tehnika
description: CFM microwave radios
enterprises: [7571]
when: matches(sysObjectID, '\.7571\.100\.1\.1\.2\.22')
objects:
  SAF-MPMUX-MIB:
    termProduct: 1.3.6.1.4.1.7571.100.1.1.2.22.1.1
    termVersion: 1.3.6.1.4.1.7571.100.1.1.2.22.1.4
    termIduTemperature: 1.3.6.1.4.1.7571.100.1.1.2.22.1.6
    power3V3PS1: 1.3.6.1.4.1.7571.100.1.1.2.22.1.16
    power5VPS1: 1.3.6.1.4.1.7571.100.1.1.2.22.1.17
    powerM5VPS1: 1.3.6.1.4.1.7571.100.1.1.2.22.1.18
    powerODU1V: 1.3.6.1.4.1.7571.100.1.1.2.22.1.19
    powerODU1I: 1.3.6.1.4.1.7571.100.1.1.2.22.1.20
    powerODU1W: 1.3.6.1.4.1.7571.100.1.1.2.22.1.21
    power3V3PS2: 1.3.6.1.4.1.7571.100.1.1.2.22.1.22
    power5VPS2: 1.3.6.1.4.1.7571.100.1.1.2.22.1.23
    powerM5VPS2: 1.3.6.1.4.1.7571.100.1.1.2.22.1.24
    powerODU2V: 1.3.6.1.4.1.7571.100.1.1.2.22.1.25
    powerODU2I: 1.3.6.1.4.1.7571.100.1.1.2.22.1.26
    powerODU2W: 1.3.6.1.4.1.7571.100.1.1.2.22.1.27
    cpuUsage: 1.3.6.1.4.1.7571.100.1.1.2.22.1.28
    rf1OduTemperature: 1.3.6.1.4.1.7571.100.1.1.2.22.3.15
    rf2OduTemperature: 1.3.6.1.4.1.7571.100.1.1.2.22.4.15
device:
  model: termProduct
  version: termVersion
readings:
  - { kind: temperature, value: termIduTemperature, name: IDU }
  - { kind: cpu, value: cpuUsage / 100 }
  - { kind: temperature, value: rf1OduTemperature, name: ODU 1 }
  - { kind: temperature, value: rf2OduTemperature, name: ODU 2 }
  - { kind: voltage, value: powerODU1V, name: ODU 1 }
  - { kind: voltage, value: powerODU2V, name: ODU 2 }
  - { kind: current, value: powerODU1I, name: ODU 1 }
  - { kind: current, value: powerODU2I, name: ODU 2 }
  - { kind: power, value: powerODU1W, name: ODU 1 }
  - { kind: power, value: powerODU2W, name: ODU 2 }
  - { kind: voltage, value: power3V3PS1, name: PSU 1 +3.3 V }
  - { kind: voltage, value: power3V3PS2, name: PSU 2 +3.3 V }
  - { kind: voltage, value: power5VPS1, name: PSU 1 +5 V }
  - { kind: voltage, value: power5VPS2, name: PSU 2 +5 V }
  - { kind: voltage, value: powerM5VPS1, name: PSU 1 -5 V }
  - { kind: voltage, value: powerM5VPS2, name: PSU 2 -5 V }
