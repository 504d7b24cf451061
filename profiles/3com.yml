vendor: 3Com
description: SuperStack, Baseline and Comware switches
enterprises: [43]
objects:
  A3COM0352-STACK-CONFIG:
    stackUnitDesc: 1.3.6.1.4.1.43.10.27.1.1.1.5
    stackUnitSWVersion: 1.3.6.1.4.1.43.10.27.1.1.1.12
    stackUnitSerialNumber: 1.3.6.1.4.1.43.10.27.1.1.1.13
  A3COM-HUAWEI-LswDEVM-MIB:
    hwDevMFanStatus: 1.3.6.1.4.1.43.45.1.2.23.1.9.1.1.1.2
    hwDevMPowerStatus: 1.3.6.1.4.1.43.45.1.2.23.1.9.1.2.1.2
    hwCpuCostRatePer1Min: 1.3.6.1.4.1.43.45.1.6.1.1.1.3
    hwMemSize: 1.3.6.1.4.1.43.45.1.6.1.2.1.1.2
    hwMemFree: 1.3.6.1.4.1.43.45.1.6.1.2.1.1.3
  A3COM-HUAWEI-DEVICE-MIB:
    hwLswSysCpuRatio: 1.3.6.1.4.1.43.45.1.2.23.1.18.1.3
    hwLswSysMemoryRatio: 1.3.6.1.4.1.43.45.1.2.23.1.18.1.16
    hwLswSlotCpuRatio: 1.3.6.1.4.1.43.45.1.2.23.1.18.4.3.1.4
    hwLswSlotAdminStatus: 1.3.6.1.4.1.43.45.1.2.23.1.18.4.3.1.8
    hwLswSlotMemoryRatio: 1.3.6.1.4.1.43.45.1.2.23.1.18.4.3.1.13
    hwLswSlotTemperature: 1.3.6.1.4.1.43.45.1.2.23.1.18.4.3.1.14
let:
  slot: "'Slot ' + arc(1) + '/' + arc(2)"
device:
  model:
    [
      first(stackUnitDesc),
      "match(sysDescr, '^(?:3Com )?(.+?) Software Version')",
      "match(sysDescr, '^3Com (.+)')",
    ]
  version: [first(stackUnitSWVersion), "match(sysDescr, 'Software Version (?:3Com OS )?(.+)')"]
  serial: first(stackUnitSerialNumber)
readings:
  - { kind: cpu, value: hwCpuCostRatePer1Min / 100 }
  - { kind: memory, total: hwMemSize, free: hwMemFree }
  - &state {
      kind: fan_status,
      value: hwDevMFanStatus,
      ok: [active(1)],
      failed: [deactive(2)],
      absent: [not-install(3)],
      left_out: [unsupport(4)],
    }
  - { <<: *state, kind: power_supply_status, value: hwDevMPowerStatus }
  - { kind: cpu, value: hwLswSlotCpuRatio / 100, when: hwLswSlotMemoryRatio > 0, name: slot, fallback: true }
  - { kind: cpu, value: hwLswSysCpuRatio / 100, fallback: true }
  - { kind: memory, value: "except(hwLswSlotMemoryRatio, 0) / 100", name: slot, fallback: true }
  - { kind: memory, value: hwLswSysMemoryRatio / 100, fallback: true }
  - { kind: temperature, value: "except(hwLswSlotTemperature, 0, 65535)", name: slot, fallback: true }
  - kind: enclosure_status
    value: hwLswSlotAdminStatus
    name: slot
    ok: [normal(2)]
    failed: [fault(3)]
    absent: [not-install(1)]
    left_out: [forbidden(4)]
    fallback: true
