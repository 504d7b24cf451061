vendor: H3C
description: The parts of ENTITY-MIB, under the ids that their states have
enterprises: [25506]
readings:
  - kind: part
    rows: entPhysicalSerialNum
    when: has(entitySerial)
    unless: entityRepeats
    id: "(oneOf(entityClass, 6, 7) ?? false) ? 'hh3cEntityExtErrorStatus.' + index : entityId"
    name: entityName
    labels: { hw_type: entityType, model: entityModel, serial: entitySerial, version: entityVersion }
