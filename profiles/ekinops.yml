vendor: Ekinops
description: 360 optical transport
enterprises: [20044]
objects:
  EKINOPS-MGNT2-MIB:
    mgnt2Name: 1.3.6.1.4.1.20044.7.1.2.1.1.3
    mgnt2SlotStatus: 1.3.6.1.4.1.20044.7.1.2.1.1.10
    mgnt2RinvHwPlatform: 1.3.6.1.4.1.20044.7.6.1
device:
  model: match(sysDescr, 'Platform, ([^,]+)')
  version: match(sysDescr, 'Release \S+')
  serial: "match(mgnt2RinvHwPlatform, '(?i)Serial Number *: *(\\w+)')"
readings:
  - &state
    kind: fan_status
    value: mgnt2SlotStatus
    name: mgnt2Name
    when: matches(mgnt2Name, 'FAN')
    ok: [pmReady(1)]
    failed: [pmNotReady(6)]
    absent: [slotEmpty(0)]
    left_out: [pmReset(2), pmLoad(3), pmPassive(4), pmUnknown(5)]
  - <<: *state
    kind: enclosure_status
    name: "'Slot ' + index + ' ' + mgnt2Name"
    when: "!matches(mgnt2Name, 'FAN')"
