vendor: Teltonika
description: RutOS routers, gateways and switches
enterprises: [48690]
objects:
  TELTONIKA-OTD-MIB:
    serial: 1.3.6.1.4.1.48690.1.1
    deviceName: 1.3.6.1.4.1.48690.1.2
    productCode: 1.3.6.1.4.1.48690.1.3
    fwVersion: 1.3.6.1.4.1.48690.1.6
    cpuUsage: 1.3.6.1.4.1.48690.1.8
    mTemperature: 1.3.6.1.4.1.48690.2.2.1.17
  TELTONIKA-MIB:
    modemSerial: 1.3.6.1.4.1.48690.1.5
    routerName: 1.3.6.1.4.1.48690.1.7
    temperature: 1.3.6.1.4.1.48690.2.9
    firmwareVersion: 1.3.6.1.4.1.48690.2.14
let:
  # Releases before RutOS 7 have another MIB at the same OIDs.
  isCurrent: matches(fwVersion, '_R_') ?? false
device:
  vendor: "'Teltonika'"
  model: "isCurrent ? productCode ?? deviceName : routerName"
  version: "isCurrent ? fwVersion : firmwareVersion"
  serial: "isCurrent ? serial : modemSerial"
readings:
  - { kind: temperature, value: mTemperature / 10, name: "'Modem ' + index" }
  - { kind: temperature, value: temperature / 10, name: Modem, unless: isCurrent }
  - { kind: cpu, value: cpuUsage / 100, when: isCurrent, unless: count(hrProcessorLoad) > 0 }
