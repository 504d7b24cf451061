vendor: Nortel
description: SynOptics System 5000, BayStack and Ethernet Routing Switch
enterprises: [45]
objects:
  S5-CHASSIS-MIB:
    s5ChasDescr: 1.3.6.1.4.1.45.1.6.3.1.2
    s5ChasSerNum: 1.3.6.1.4.1.45.1.6.3.1.6
    s5ChasGrpType: 1.3.6.1.4.1.45.1.6.3.2.1.1.2
    s5ChasComDescr: 1.3.6.1.4.1.45.1.6.3.3.1.1.5
    s5ChasComSerNum: 1.3.6.1.4.1.45.1.6.3.3.1.1.7
    s5ChasComOperState: 1.3.6.1.4.1.45.1.6.3.3.1.1.10
    s5ChasComRunningSoftwareVer: 1.3.6.1.4.1.45.1.6.3.3.1.1.19
    s5ChasTmpSnrValue: 1.3.6.1.4.1.45.1.6.3.7.1.1.4
    s5ChasTmpSnrTmpValue: 1.3.6.1.4.1.45.1.6.3.7.1.1.5
    s5ChasUtilCPUUsageLast1Minute: 1.3.6.1.4.1.45.1.6.3.8.1.1.5
    s5ChasUtilCPUUsageLast10Minutes: 1.3.6.1.4.1.45.1.6.3.8.1.1.6
    s5ChasUtilMemoryAvailable: 1.3.6.1.4.1.45.1.6.3.8.1.1.9
    s5ChasUtilMemoryTotalMB: 1.3.6.1.4.1.45.1.6.3.8.1.1.12
    s5ChasUtilMemoryAvailableMB: 1.3.6.1.4.1.45.1.6.3.8.1.1.13
let:
  # S5-REG-MIB numbers the kinds of group, and agents use those numbers as the groups' indexes too.
  group: number(match(s5ChasGrpType[arc(1)], '^1\.3\.6\.1\.4\.1\.45\.1\.6\.1\.[\d.]+\.(\d)$')) ?? arc(1)
  # A stack numbers its components in tens, by unit. A supply's own description changes when it loses power.
  unit: "arc(2) >= 10 ? floor(arc(2) / 10) : arc(2)"
  inStack: arc(2) >= 10
  unitName: "'Unit ' + (unit ?? floor(index / 10))"
cached: [s5ChasGrpType]
device:
  model: ["match(sysDescr, '^(.+?) +HW:')", s5ChasDescr]
  version: ["match(sysDescr, 'SW: ?v?(\\S+)')", s5ChasComRunningSoftwareVer]
  serial: [s5ChasSerNum, s5ChasComSerNum]
readings:
  - {
      kind: cpu,
      value: (s5ChasUtilCPUUsageLast1Minute ?? s5ChasUtilCPUUsageLast10Minutes) / 100,
      name: unitName,
    }
  - {
      kind: memory,
      free: s5ChasUtilMemoryAvailableMB * 2 ** 20,
      total: s5ChasUtilMemoryTotalMB * 2 ** 20,
      name: unitName,
    }
  - { kind: memory, value: 1 - s5ChasUtilMemoryAvailable / 100, name: unitName, fallback: true }
  - {
      kind: temperature,
      value: (s5ChasTmpSnrTmpValue ?? s5ChasTmpSnrValue) / 2,
      name: "inStack ? unitName : s5ChasComDescr[index]",
    }
  - &component
    kind: fan_status
    when: group == 6
    value: s5ChasComOperState
    name: "inStack ? unitName + ' ' + s5ChasComDescr : s5ChasComDescr"
    ok: [normal(5)]
    degraded: [warning(8), nonFatalErr(9)]
    failed: [fatalErr(10)]
    absent: [removed(3)]
    left_out: [other(1), notAvail(2), disabled(4), resetInProg(6), testing(7), notConfig(11), obsoleted(12)]
  - {
      <<: *component,
      kind: power_supply_status,
      when: group == 4,
      name: "inStack ? unitName + ' power supply ' + (arc(2) % 10 + 1) : s5ChasComDescr",
    }
  - { <<: *component, kind: temperature_status, when: group == 5 }
  - { <<: *component, kind: enclosure_status, when: "oneOf(group, 1, 2, 3, 7) && arc(3) == 0" }
