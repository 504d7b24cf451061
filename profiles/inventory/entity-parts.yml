description: The parts of ENTITY-MIB that have a serial number
last_change: entLastChangeTime
let:
  entitySerial: filled(entPhysicalSerialNum)
  entityClass: entPhysicalClass[index]
  entityIsPlug: >-
    matches(entityText, '(?i)transceiver|xcvr') || matches(entPhysicalModelName[index], '^(GLC|[QX]?SFP|CFP|CPAK|X2)\w*-')
    || matches(entPhysicalName[index], '^([QX]?SFP\b|\w*(Ethernet|GigE) ?\d+(/\d+)+$)')
  entityNamedType: >-
    matches(entPhysicalName[index], '(?i)^(PSU|power (card|supply))\b') ? 'power_supply'
    : matches(entPhysicalName[index], '(?i)^fan\b') ? 'fan' : ''
  # Agents class transceivers, supplies and fans as ports, modules or containers, and some give the device itself no class.
  entityType: >-
    pick(entityClass, 3, 'enclosure', 6, 'power_supply', 7, 'fan', 10, 'transceiver', 11, 'enclosure', 12, 'cpu',
    14, 'battery', 15, 'physical_disk') ?? entityNamedType ?? (entityIsPlug ? 'transceiver' : (entityClass == 9 ?? false) ? 'module'
    : index == '1' && !has(chassis) ? 'enclosure' : 'other')
  # A part's sensors, ports and main board repeat its serial number, and a stack repeats that of a member.
  entityRepeats: >-
    entityClass != 3 && (entitySerial == entPhysicalSerialNum[chassis] || entityClass == 8
    || entitySerial == entPhysicalSerialNum[entPhysicalContainedIn[index]])
  # A description that repeats a part's name, such as Power Supply 0, is no model. A chassis is often named by its own.
  entityModel: >-
    filled(entPhysicalModelName[index])
    ?? ((entityClass != 3 && entPhysicalDescr[index] == entPhysicalName[index] ?? false) ? '' : filled(entPhysicalDescr[index]))
  entityVersion: filled(entPhysicalSoftwareRev[index]) ?? filled(entPhysicalFirmwareRev[index]) ?? filled(entPhysicalHardwareRev[index])
readings:
  - kind: part
    rows: entPhysicalSerialNum
    when: has(entitySerial)
    unless: entityRepeats
    id: entityId
    name: entityName
    labels: { hw_type: entityType, model: entityModel, serial: entitySerial, version: entityVersion }
    fallback: true
