vendor: Juniper
description: The contents of a Junos chassis
enterprises: [2636]
objects:
  JUNIPER-MIB:
    jnxBoxDescr: 1.3.6.1.4.1.2636.3.1.2
    jnxBoxSerialNo: 1.3.6.1.4.1.2636.3.1.3
    jnxContentsLastChange: 1.3.6.1.4.1.2636.3.1.7
    jnxContentsDescr: 1.3.6.1.4.1.2636.3.1.8.1.6
    jnxContentsSerialNo: 1.3.6.1.4.1.2636.3.1.8.1.7
    jnxContentsRevision: 1.3.6.1.4.1.2636.3.1.8.1.8
    jnxContentsPartNo: 1.3.6.1.4.1.2636.3.1.8.1.10
    jnxContentsModel: 1.3.6.1.4.1.2636.3.1.8.1.14
    jnxFruType: 1.3.6.1.4.1.2636.3.1.15.1.6
last_change: jnxContentsLastChange
let:
  # Some releases put "S/N" before it.
  serial: except(filled(replace(jnxContentsSerialNo, '^S/N ', '')), 'BUILTIN')
  firstRow: find(jnxContentsSerialNo, jnxContentsSerialNo)
readings:
  - kind: part
    rows: jnxContentsSerialNo
    when: has(serial)
    # Each fan of a tray repeats the tray's.
    unless: firstRow != index && at(firstRow, arc(1)) == arc(1)
    id: "'jnxFruState.' + index"
    name: jnxContentsDescr
    labels:
      hw_type: >-
        pick(jnxFruType[index], 7, 'power_supply', 13, 'fan', 17, 'power_supply', 18, 'power_supply')
        ?? (serial == jnxBoxSerialNo ?? false ? 'enclosure' : 'module')
      model: filled(jnxContentsModel) ?? filled(jnxContentsPartNo)
      serial: serial
      version: filled(jnxContentsRevision)
  # Only ENTITY-MIB lists transceivers, and few releases have it.
  - kind: part
    rows: entPhysicalSerialNum
    when: has(entitySerial) && entitySerial != 'BUILTIN' && !has(find(jnxContentsSerialNo, entitySerial))
    unless: entityRepeats
    id: entityId
    name: entityName
    labels: { hw_type: entityType, model: entityModel, serial: entitySerial, version: entityVersion }
