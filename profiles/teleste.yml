vendor: Teleste
description: Luminato headends
enterprises: [3715]
objects:
  TELESTE-LUMINATO-MIB:
    hwSerialNumber: 1.3.6.1.4.1.3715.17.1.10
  TELESTE-COMMON-MIB:
    statusFan: 1.3.6.1.4.1.3715.99.1.2.6
    statusHardware: 1.3.6.1.4.1.3715.99.1.2.7
    statusInternalTemperature: 1.3.6.1.4.1.3715.99.2.2.1.1.3
device:
  model: match(sysDescr, '^Teleste (.+) \d+\.\d')
  version: match(sysDescr, ' (\d+\.[\d.]+)$')
  serial: hwSerialNumber
readings:
  - { kind: temperature, value: "except(statusInternalTemperature, 0) / 10", name: "'Slot ' + index" }
  - { kind: fan_status, value: statusFan, name: Fans, ok: [fanNormal(1)], failed: [fanFailure(2)] }
  - kind: enclosure_status
    value: statusHardware
    name: Hardware
    ok: [hwNormal(1)]
    failed: [hwFailure(2)]
