vendor: QNAP
description: NAS with the objects of QTS 5
mib_only: true
enterprises: [55062]
objects:
  NAS-MIB:
    modelName: 1.3.6.1.4.1.24681.1.2.12
  # From QTS-MIB, which gives no unit for the memory
  systemModel: 1.3.6.1.4.1.55062.1.12.3
  serialNumber: 1.3.6.1.4.1.55062.1.12.5
  firmwareVersion: 1.3.6.1.4.1.55062.1.12.6
  sysFanDescr: 1.3.6.1.4.1.55062.1.12.9.1.2
  sysFanSpeed: 1.3.6.1.4.1.55062.1.12.9.1.3
  cpuTemperature: 1.3.6.1.4.1.55062.1.12.10
  systemTemperature: 1.3.6.1.4.1.55062.1.12.11
  systemCPU_Usage: 1.3.6.1.4.1.55062.1.12.12
  systemTotalMem: 1.3.6.1.4.1.55062.1.12.13
  systemAvailableMem: 1.3.6.1.4.1.55062.1.12.15
  sysPowerStatus: 1.3.6.1.4.1.55062.1.12.19
let:
  # Most models still have the older objects, which say more.
  isAlone: "!has(modelName)"
device:
  model: systemModel
  version: firmwareVersion
  serial: serialNumber
readings:
  - { kind: cpu, value: systemCPU_Usage / 100, when: "!hostHasCpu" }
  - { kind: memory, value: 1 - systemAvailableMem / systemTotalMem, when: "!hostHasMemory" }
  - { kind: temperature, value: "except(cpuTemperature, 0, -1)", name: CPU, when: isAlone }
  - { kind: temperature, value: "except(systemTemperature, 0, -1)", name: System, when: isAlone }
  - { kind: fan_speed, value: "except(sysFanSpeed, -1)", name: sysFanDescr, when: isAlone }
  - { kind: power_supply_status, value: sysPowerStatus, when: isAlone, ok: [ok(0)], failed: [failed(-1)] }
