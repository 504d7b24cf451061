vendor: FireBrick
description: Routers
enterprises: [24693]
objects:
  FIREBRICK-MONITORING:
    fbMonReadingType: 1.3.6.1.4.1.24693.100.1.1.1.2
    fbMonReadingName: 1.3.6.1.4.1.24693.100.1.1.1.3
    fbMonReadingValue: 1.3.6.1.4.1.24693.100.1.1.1.4
  FIREBRICK-CPU-MIB:
    fbCpuAll: 1.3.6.1.4.1.24693.100.2.1.1.2
  FIREBRICK-GLOBAL:
    fbGlobalMemory: 1.3.6.1.4.1.24693.100.4.1
cached: [fbMonReadingType]
device:
  model: match(sysDescr, '^FB\w+')
  version: match(sysDescr, '\((V\d[\w.]+)')
readings:
  # The first arc is the period in minutes.
  - { kind: cpu, value: fbCpuAll / 10000, name: "'Core ' + arc(2)", when: arc(1) == 5 }
  # The agent answers for scalars with no instance, so their group is read as a table.
  - kind: memory
    rows: fbGlobalMemory
    when: index == 1
    total: fbGlobalMemory * 1024
    free: fbGlobalMemory[2] * 1024
  - &temperature
    kind: temperature
    value: except(fbMonReadingValue, -1) / 1000
    name: fbMonReadingName
    when: matches(fbMonReadingType, '^Temperature')
  - { <<: *temperature, kind: voltage, when: "matches(fbMonReadingType, '^Voltage')" }
  - <<: *temperature
    kind: fan_speed
    value: fbMonReadingValue
    when: matches(fbMonReadingType, '(?i)^Fan|rpm')
