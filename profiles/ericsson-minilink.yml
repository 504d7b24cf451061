vendor: Ericsson
description: MINI-LINK radios
enterprises: [193]
when: matches(sysDescr, 'MINI-LINK')
objects:
  XF-SOFTWARE-MIB:
    xfSwReleaseRevision: 1.3.6.1.4.1.193.81.2.7.1.2.1.3
    xfSwActiveRelease: 1.3.6.1.4.1.193.81.2.7.1.3
  XF-RADIOLINK-PTP-RADIO-MIB:
    xfRAUTemperature: 1.3.6.1.4.1.193.81.3.4.3.1.1.1.8
  PT-MONITOR-MIB:
    temperatureStatus: 1.3.6.1.4.1.193.223.2.4.1.1.2
    healthStatus: 1.3.6.1.4.1.193.223.2.4.1.1.3
device:
  model: "matches(sysObjectID, '\\.193\\.81\\.') ? entPhysicalDescr[1] : sysDescr"
  version:
    - xfSwReleaseRevision[xfSwActiveRelease]
    - first(xfSwReleaseRevision)
readings:
  - { kind: temperature, value: "except(xfRAUTemperature, 0)", name: entityName }
  - { kind: temperature, value: temperatureStatus, name: "'Unit ' + index" }
  - kind: enclosure_status
    value: healthStatus
    name: "'Unit ' + index"
    ok: [eOK(1)]
    failed: [eNOTOK(2)]
    left_out: [eUNKNOWN(3)]
