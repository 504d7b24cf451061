vendor: Cisco
description: The parts of ENTITY-MIB, under the ids that their states have, and a controller's access points
enterprises: [9, 14179]
objects:
  CISCO-ENVMON-MIB:
    ciscoEnvMonFanState: 1.3.6.1.4.1.9.9.13.1.4.1.3
    ciscoEnvMonSupplyState: 1.3.6.1.4.1.9.9.13.1.5.1.3
  CISCO-ENTITY-FRU-CONTROL-MIB:
    cefcFRUPowerOperStatus: 1.3.6.1.4.1.9.9.117.1.1.2.1.2
    cefcFanTrayOperStatus: 1.3.6.1.4.1.9.9.117.1.4.1.1.1
  AIRESPACE-WIRELESS-MIB:
    bsnAPName: 1.3.6.1.4.1.14179.2.2.1.1.3
    bsnAPSoftwareVersion: 1.3.6.1.4.1.14179.2.2.1.1.8
    bsnAPModel: 1.3.6.1.4.1.14179.2.2.1.1.16
    bsnAPSerialNumber: 1.3.6.1.4.1.14179.2.2.1.1.17
let:
  stateObject: >-
    entityClass == 6 && has(ciscoEnvMonSupplyState[index]) ? 'ciscoEnvMonSupplyState'
    : entityClass == 7 && has(ciscoEnvMonFanState[index]) ? 'ciscoEnvMonFanState'
    : entityClass == 7 && has(cefcFanTrayOperStatus[index]) ? 'cefcFanTrayOperStatus'
    : has(cefcFRUPowerOperStatus[index]) ? 'cefcFRUPowerOperStatus' : ''
  isAccessPoint(row): has(find(bsnAPSerialNumber, entPhysicalSerialNum[row]))
readings:
  # ENTITY-MIB lists the access points too, but not by their names, and with a row for each radio.
  - kind: part
    rows: entPhysicalSerialNum
    when: has(entitySerial)
    unless: isAccessPoint(index) || isAccessPoint(entPhysicalContainedIn[index]) || entityRepeats
    id: "has(stateObject) ? stateObject + '.' + index : entityId"
    name: entityName
    labels: { hw_type: entityType, model: entityModel, serial: entitySerial, version: entityVersion }
  - kind: part
    rows: bsnAPSerialNumber
    when: has(filled(bsnAPSerialNumber))
    name: bsnAPName
    labels:
      {
        hw_type: "'access_point'",
        model: bsnAPModel,
        serial: bsnAPSerialNumber,
        version: bsnAPSoftwareVersion,
      }
