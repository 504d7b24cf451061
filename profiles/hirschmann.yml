vendor: Hirschmann
description: Industrial switches with Classic software
enterprises: [248]
objects:
  HMPRIV-MGMT-SNMP-MIB:
    hmSysGroupSwVersion: 1.3.6.1.4.1.248.14.1.1.9.1.5
    hmSysGroupSerialNum: 1.3.6.1.4.1.248.14.1.1.9.1.10
    hmPSState: 1.3.6.1.4.1.248.14.1.2.1.3
    hmFanState: 1.3.6.1.4.1.248.14.1.3.1.3
    hmTemperature: 1.3.6.1.4.1.248.14.2.5.1
    hmTempUprLimit: 1.3.6.1.4.1.248.14.2.5.2
    hmTempLwrLimit: 1.3.6.1.4.1.248.14.2.5.3
    hmCpuUtilization: 1.3.6.1.4.1.248.14.2.15.2.1
    hmMemoryAllocated: 1.3.6.1.4.1.248.14.2.15.3.1
    hmMemoryFree: 1.3.6.1.4.1.248.14.2.15.3.2
    hmPNIOOrderID: 1.3.6.1.4.1.248.14.2.16.1.4
    hmPNIOSoftwareRelease: 1.3.6.1.4.1.248.14.2.16.1.6
device:
  model: hmPNIOOrderID
  version: [hmPNIOSoftwareRelease, first(hmSysGroupSwVersion)]
  serial: first(hmSysGroupSerialNum)
readings:
  - { kind: cpu, value: hmCpuUtilization / 100 }
  - { kind: memory, used: hmMemoryAllocated * 1024, free: hmMemoryFree * 1024 }
  - kind: temperature
    value: hmTemperature
    name: System
    limits:
      low_degraded: hmTempLwrLimit
      high_degraded: hmTempUprLimit
  - &state
    kind: power_supply_status
    value: hmPSState
    name: "'PSU ' + arc(2)"
    ok: [ok(1)]
    failed: [failed(2)]
    absent: [notInstalled(3)]
    left_out: [unknown(4)]
  - { <<: *state, kind: fan_status, value: hmFanState, name: "'Fan ' + arc(2)" }
