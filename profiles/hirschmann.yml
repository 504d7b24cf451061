vendor: Hirschmann
description: Industrial switches with Classic software
enterprises: [248]
objects:
  # From HM2-DEVMGMT-MIB, HM2-PWRMGMT-MIB and HM2-DIAGNOSTIC-MIB, which HiOS has
  hm2DevMgmtTemperature: 1.3.6.1.4.1.248.11.10.1.5.1
  hm2PSState: 1.3.6.1.4.1.248.11.11.1.1.1.1.2
  hm2DiagCpuUtilization: 1.3.6.1.4.1.248.11.22.1.8.10.1
  hm2DiagMemoryRamAllocated: 1.3.6.1.4.1.248.11.22.1.8.11.1
  hm2DiagMemoryRamFree: 1.3.6.1.4.1.248.11.22.1.8.11.2
  HMPRIV-MGMT-SNMP-MIB:
    hmSysGroupSwVersion: 1.3.6.1.4.1.248.14.1.1.9.1.5
    hmSysGroupSerialNum: 1.3.6.1.4.1.248.14.1.1.9.1.10
    hmPSState: 1.3.6.1.4.1.248.14.1.2.1.3
    hmFanState: 1.3.6.1.4.1.248.14.1.3.1.3
    hmTemperature: 1.3.6.1.4.1.248.14.2.5.1
    hmTempUprLimit: 1.3.6.1.4.1.248.14.2.5.2
    hmTempLwrLimit: 1.3.6.1.4.1.248.14.2.5.3
    hmDevMonSensePS1State: 1.3.6.1.4.1.248.14.2.12.3.1.9
    hmDevMonSensePS2State: 1.3.6.1.4.1.248.14.2.12.3.1.10
    hmDevMonSensePS3State: 1.3.6.1.4.1.248.14.2.12.3.1.14
    hmDevMonSensePS4State: 1.3.6.1.4.1.248.14.2.12.3.1.15
    hmDevMonSenseFan1State: 1.3.6.1.4.1.248.14.2.12.3.1.16
    hmDevMonSensePS5State: 1.3.6.1.4.1.248.14.2.12.3.1.17
    hmDevMonSensePS6State: 1.3.6.1.4.1.248.14.2.12.3.1.18
    hmDevMonSensePS7State: 1.3.6.1.4.1.248.14.2.12.3.1.19
    hmDevMonSensePS8State: 1.3.6.1.4.1.248.14.2.12.3.1.20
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
    # The device can be told to ignore an input that is not wired.
    disabled: pick(arc(2), 1, hmDevMonSensePS1State[arc(1)], 2, hmDevMonSensePS2State[arc(1)], 3, hmDevMonSensePS3State[arc(1)], 4, hmDevMonSensePS4State[arc(1)], 5, hmDevMonSensePS5State[arc(1)], 6, hmDevMonSensePS6State[arc(1)], 7, hmDevMonSensePS7State[arc(1)], 8, hmDevMonSensePS8State[arc(1)]) == 2
    name: "'PSU ' + arc(2)"
    ok: [ok(1)]
    failed: [failed(2)]
    absent: [notInstalled(3)]
    left_out: [unknown(4)]
  - {
      <<: *state,
      kind: fan_status,
      value: hmFanState,
      disabled: "hmDevMonSenseFan1State[arc(1)] == 2",
      name: "'Fan ' + arc(2)",
    }
  - { kind: cpu, value: hm2DiagCpuUtilization / 100, fallback: true }
  - {
      kind: memory,
      used: hm2DiagMemoryRamAllocated * 1024,
      free: hm2DiagMemoryRamFree * 1024,
      fallback: true,
    }
  - { kind: temperature, value: hm2DevMgmtTemperature, name: System, fallback: true }
  - kind: power_supply_status
    value: hm2PSState
    name: "'PSU ' + index"
    ok: [present(1)]
    failed: [defective(2)]
    absent: [notInstalled(3)]
    left_out: [unknown(4)]
    fallback: true
