vendor: Dell
description: Force10 S-series switches
enterprises: [6027]
objects:
  F10-S-SERIES-CHASSIS-MIB:
    chStackUnitStatus: 1.3.6.1.4.1.6027.3.10.1.2.2.1.8
    chStackUnitTemp: 1.3.6.1.4.1.6027.3.10.1.2.2.1.14
    chSysPowerSupplyOperStatus: 1.3.6.1.4.1.6027.3.10.1.2.3.1.2
    chSysFanTrayOperStatus: 1.3.6.1.4.1.6027.3.10.1.2.4.1.2
    chStackUnitCpuUtil5Sec: 1.3.6.1.4.1.6027.3.10.1.2.9.1.2
    chStackUnitMemUsageUtil: 1.3.6.1.4.1.6027.3.10.1.2.9.1.5
readings:
  - { kind: cpu, value: chStackUnitCpuUtil5Sec / 100, name: "'Unit ' + index", fallback: true }
  - { kind: memory, value: chStackUnitMemUsageUtil / 100, name: "'Unit ' + index", fallback: true }
  - { kind: temperature, value: "except(chStackUnitTemp, 0)", name: "'Unit ' + index", fallback: true }
  - kind: enclosure_status
    value: chStackUnitStatus
    name: "'Unit ' + index"
    ok: [ok(1)]
    degraded: [unsupported(2), codeMismatch(3), configMismatch(4)]
    failed: [unitDown(5)]
    absent: [notPresent(6)]
    fallback: true
  - kind: power_supply_status
    value: chSysPowerSupplyOperStatus
    name: "'Unit ' + arc(1) + ' PSU ' + arc(2)"
    ok: [up(1)]
    failed: [down(2)]
    fallback: true
  - kind: fan_status
    value: chSysFanTrayOperStatus
    name: "'Unit ' + arc(1) + ' fan tray ' + arc(2)"
    ok: [up(1)]
    failed: [down(2)]
    fallback: true
