vendor: Advantech
description: ICR and Conel cellular routers
enterprises: [30140]
objects:
  CONEL-STATUS-MIB:
    statusTemperature: 1.3.6.1.4.1.30140.3.3
    statusVoltage: 1.3.6.1.4.1.30140.3.4
    statusRTCBattery: 1.3.6.1.4.1.30140.3.5
    statusCPUUsage: 1.3.6.1.4.1.30140.3.6
    statusRAMUsed: 1.3.6.1.4.1.30140.3.8
    statusRAMTotal: 1.3.6.1.4.1.30140.3.10
  CONEL-INFO-MIB:
    infoSN: 1.3.6.1.4.1.30140.6.3
device:
  model: match(sysDescr, '^(\S+) \d')
  version: match(sysDescr, '^\S+ (\d.*)')
  serial: infoSN
readings:
  - { kind: cpu, value: statusCPUUsage / 100 }
  - { kind: memory, used: statusRAMUsed, total: statusRAMTotal }
  - { kind: temperature, value: statusTemperature, name: System }
  - { kind: voltage, value: statusVoltage / 1000, name: Supply }
  - {
      kind: battery_status,
      value: statusRTCBattery,
      name: Clock battery,
      ok: [ok(1)],
      failed: [empty(2)],
      left_out: [unknown(0)],
    }
