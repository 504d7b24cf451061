vendor: IBM
description: AIX, VIOS, IBM i and DPI PDUs
enterprises: [2]
when: matches(sysDescr, '^IBM (PowerPC|OS/400|DPI)')
device:
  model: "match(sysDescr, 'Machine Type: (\\S+)')"
  version:
    - "match(sysDescr, '(?:AIX|VIOS) version: ([\\d.]+)')"
    - match(sysDescr, '^IBM \S+ (V\d\S+)')
  serial: "match(sysDescr, 'Processor id: (\\w+)')"
readings:
  # AIX calls its writable file systems read-only.
  - kind: filesystem
    when: matches(sysDescr, '^IBM PowerPC') && hrIsDisk
    used: hrUsed
    total: hrTotal
    name: hrStorageDescr
