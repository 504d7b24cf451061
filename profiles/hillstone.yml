vendor: Hillstone
description: StoneOS firewalls
enterprises: [28557]
objects:
  HILLSTONE-SYSTEM-MIB:
    sysSerialNumber: 1.3.6.1.4.1.28557.2.2.1.1
    sysSoftware: 1.3.6.1.4.1.28557.2.2.1.2
    sysCPU: 1.3.6.1.4.1.28557.2.2.1.3
    sysTotalMemory: 1.3.6.1.4.1.28557.2.2.1.4
    sysCurMemory: 1.3.6.1.4.1.28557.2.2.1.5
    sysCurSession: 1.3.6.1.4.1.28557.2.2.1.7
  HILLSTONE-FAN-MIB:
    hillstoneFanDescr: 1.3.6.1.4.1.28557.2.26.1.2.1.2
    hillstoneFanState: 1.3.6.1.4.1.28557.2.26.1.2.1.5
  HILLSTONE-POWER-MIB:
    hillstonePowerDescr: 1.3.6.1.4.1.28557.2.27.1.2.1.2
    hillstonePowerState: 1.3.6.1.4.1.28557.2.27.1.2.1.3
  HILLSTONE-TEMPERATURE-MIB:
    hillstoneTemperatureDescr: 1.3.6.1.4.1.28557.2.28.1.2.1.2
    hillstoneTemperatureValue: 1.3.6.1.4.1.28557.2.28.1.2.1.3
device:
  model: match(sysDescr, 'SG-?\d\S+')
  version: match(sysSoftware, 'Version (\S+)')
  serial: sysSerialNumber
readings:
  - { kind: cpu, value: sysCPU / 100 }
  - { kind: memory, used: sysCurMemory * 1024, total: sysTotalMemory * 1024 }
  - { kind: sessions, value: sysCurSession }
  - { kind: temperature, value: hillstoneTemperatureValue, name: hillstoneTemperatureDescr }
  - kind: power_supply_status
    value: hillstonePowerState
    name: hillstonePowerDescr
    ok: [fine(0)]
    degraded: [warning(2)]
    failed: [fail(3), fail-or-nopower(4)]
    absent: [absent(1)]
    left_out: [unsupport(5)]
  - kind: fan_status
    value: hillstoneFanState
    name: hillstoneFanDescr
    ok: [fine(0)]
    degraded: [warning(2)]
    failed: [fail(3), fail-or-nopower(4)]
    absent: [absent(1)]
