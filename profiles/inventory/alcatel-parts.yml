vendor: Alcatel-Lucent
description: The parts of ENTITY-MIB, under the ids that their states have
enterprises: [6486]
when: matches(sysObjectID, '^1\.3\.6\.1\.4\.1\.6486\.(800\.1\.1\.2\.1|801)\.')
readings:
  - kind: part
    rows: entPhysicalSerialNum
    when: has(entitySerial)
    unless: entityRepeats
    id: "(entityClass == 6 ?? false) ? 'chasEntPhysOperStatus.' + index : entityId"
    name: entityName
    labels: { hw_type: entityType, model: entityModel, serial: entitySerial, version: entityVersion }
