vendor: Mitel
description: MiVoice and MiCollab servers
mib_only: true
enterprises: [1027]
objects:
  MITEL-CMNALM-MIB:
    mitelAlmSysSeverity: 1.3.6.1.4.1.1027.4.9.1.1.1.1
readings:
  - kind: enclosure_status
    value: mitelAlmSysSeverity
    name: System
    ok: [cleared(1), warning(6)]
    degraded: [major(4), minor(5)]
    failed: [critical(3)]
    left_out: [indeterminate(2)]
