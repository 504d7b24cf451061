vendor: Extreme Networks
description: HiveOS access points
enterprises: [26928]
objects:
  AH-SYSTEM-MIB:
    ahSystemDescription: 1.3.6.1.4.1.26928.1.2.2
    ahCpuUtilization: 1.3.6.1.4.1.26928.1.2.3
    ahMemUtilization: 1.3.6.1.4.1.26928.1.2.4
    ahSystemSerial: 1.3.6.1.4.1.26928.1.2.5
    ahClientCount: 1.3.6.1.4.1.26928.1.2.9
    ahEnvirmentTemp: 1.3.6.1.4.1.26928.1.2.10
device:
  model:
    - match(ahSystemDescription, 'Product:([^,]+)')
    - match(sysDescr, '^([^,]+), ')
  version: match(sysDescr, '(?:HiveOS|IQ Engine) (.+)')
  serial: ahSystemSerial
readings:
  - { kind: cpu, value: ahCpuUtilization / 100 }
  - { kind: memory, value: ahMemUtilization / 100 }
  - { kind: temperature, value: "except(ahEnvirmentTemp, 0)", name: Internal }
  - { kind: wireless_clients, value: ahClientCount }
