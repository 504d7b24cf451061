vendor: Dell
description: Force10 E-series switches
mib_only: true
enterprises: [6027]
when: matches(sysObjectID, '\.6027\.1\.[12](\.|$)')
objects:
  F10-CHASSIS-MIB:
    chSysPowerSupplyOperStatus: 1.3.6.1.4.1.6027.3.1.1.2.1.1.2
    chSysFanTrayOperStatus: 1.3.6.1.4.1.6027.3.1.1.2.2.1.2
    chSysCardUpperTemp: 1.3.6.1.4.1.6027.3.1.1.2.3.1.8
    chSysCardOperStatus: 1.3.6.1.4.1.6027.3.1.1.2.3.1.15
    chRpmCpuUtil5Sec: 1.3.6.1.4.1.6027.3.1.1.3.7.1.3
    chRpmMemUsageUtil: 1.3.6.1.4.1.6027.3.1.1.3.7.1.6
    chLineCardCpuUtil5Sec: 1.3.6.1.4.1.6027.3.1.1.5.1.1.1
    chLineCardMemUsageUtil: 1.3.6.1.4.1.6027.3.1.1.5.1.1.4
readings:
  - kind: cpu
    value: chRpmCpuUtil5Sec / 100
    name: "'Route processor ' + index"
    fallback: true
    partial: true
  - kind: cpu
    value: chLineCardCpuUtil5Sec / 100
    name: "'Line card ' + index"
    fallback: true
    partial: true
  - {
      kind: memory,
      value: chRpmMemUsageUtil / 100,
      name: "'Route processor ' + index",
      fallback: true,
      partial: true,
    }
  - &state
    kind: power_supply_status
    value: chSysPowerSupplyOperStatus
    name: "'PSU ' + index"
    ok: [up(1)]
    failed: [down(2)]
    fallback: true
  - { <<: *state, kind: fan_status, value: chSysFanTrayOperStatus, name: "'Fan tray ' + index" }
  - { kind: memory, value: chLineCardMemUsageUtil / 100, name: "'Line card ' + index", fallback: true }
  - { kind: temperature, value: "except(chSysCardUpperTemp, 0)", name: "'Card ' + index", fallback: true }
  - kind: enclosure_status
    value: chSysCardOperStatus
    name: "'Card ' + index"
    ok: [ready(1)]
    degraded: [cardNotmatch(2)]
    failed: [cardProblem(3), offline(6)]
    absent: [cardAbsent(5)]
    left_out: [diagMode(4)]
    fallback: true
