vendor: AudioCodes
description: Mediant gateways and session border controllers
enterprises: [5003]
objects:
  AC-SYSTEM-MIB:
    acSysIdName: 1.3.6.1.4.1.5003.9.10.10.2.3.1
    acSysIdSerialNumber: 1.3.6.1.4.1.5003.9.10.10.2.3.2
device:
  model:
    - acSysIdName
    - "match(sysDescr, 'Product: ([^;]+)')"
  version: "match(sysDescr, 'SW Version: ([^;\\s]+)')"
  serial: acSysIdSerialNumber
