vendor: Ruijie
description: VSU, also of FS switches
enterprises: [4881, 52642]
objects:
  # From RUIJIE-VSU-MIB and FS-VSU-MIB.
  ruijieVsuDeviceStatus: 1.3.6.1.4.1.4881.1.1.10.2.102.1.2.2.1.5
  ruijieVsuDeviceRole: 1.3.6.1.4.1.4881.1.1.10.2.102.1.2.2.1.6
  fsVsuDeviceStatus: 1.3.6.1.4.1.52642.1.1.10.2.102.1.2.2.1.5
  fsVsuDeviceRole: 1.3.6.1.4.1.52642.1.1.10.2.102.1.2.2.1.6
readings:
  - kind: stack_member
    value: ruijieVsuDeviceStatus ?? fsVsuDeviceStatus
    ok: [ok(1)]
    failed: [recovery(2)]
    name: index
    labels: { role: "pick(ruijieVsuDeviceRole ?? fsVsuDeviceRole, 1, 'active', 2, 'standby', 3, 'member')" }
