vendor: Check Point
description: A member of a ClusterXL cluster. It tells nothing of the others
enterprises: [2620]
objects:
  CHECKPOINT-MIB:
    haStarted: 1.3.6.1.4.1.2620.1.5.5
    haState: 1.3.6.1.4.1.2620.1.5.6
    haProblemName: 1.3.6.1.4.1.2620.1.5.13.1.2
    haProblemStatus: 1.3.6.1.4.1.2620.1.5.13.1.3
    svnApplianceSerialNumber: 1.3.6.1.4.1.2620.1.6.16.3
cached: [haProblemName]
readings:
  - kind: ha_member
    value: haState
    ok: [active, standby, backup]
    degraded: [active attention, active(!), active(!f), active(!p), active(!fp)]
    failed: [down, ready, init, initializing, ClusterXL inactive or machine is down]
    disabled: haStarted == 'no'
    name: "'local'"
    labels: { serial: svnApplianceSerialNumber }
    values:
      active: matches(haState, '(?i)^active')
      in_sync: haProblemStatus[find(haProblemName, 'Synchronization') ?? find(haProblemName, 'Fullsync')] == 'OK'
