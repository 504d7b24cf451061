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
