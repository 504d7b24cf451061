vendor: LANCOM
description: LCOS routers and access points
enterprises: [2356]
when: "!matches(sysObjectID, '\\.2356\\.13\\.')"
objects:
  # In no MIB that was at hand; the names are ours
  lcsStatusHardwareInfoTemperatureDegrees: 1.3.6.1.4.1.2356.11.1.47.20
device:
  model: match(sysDescr, '^(LANCOM .+?) \d+\.\d\d\.\d+')
  version: "match(sysDescr, ' (\\d+\\.\\d\\d\\.\\d+\\w*(?: / [\\d.]+)?)')"
  serial: match(sysDescr, ' (\d{12,})$')
readings:
  - { kind: temperature, value: lcsStatusHardwareInfoTemperatureDegrees, name: System }
