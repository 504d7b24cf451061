vendor: Lantronix
description: SLC console servers
mib_only: true
enterprises: [244]
objects:
  LANTRONIX-SLC-MIB:
    slcDevPowerSupplyA: 1.3.6.1.4.1.244.1.1.4.4.2
    slcDevPowerSupplyB: 1.3.6.1.4.1.244.1.1.4.4.3
    slcSystemModel: 1.3.6.1.4.1.244.1.1.6.1
    slcSystemSerialNo: 1.3.6.1.4.1.244.1.1.6.2
    slcSystemFWRev: 1.3.6.1.4.1.244.1.1.6.3
    slcSystemInternalTemp: 1.3.6.1.4.1.244.1.1.6.25
    slcSystemInternalTempLow: 1.3.6.1.4.1.244.1.1.6.32
    slcSystemInternalTempHigh: 1.3.6.1.4.1.244.1.1.6.33
device:
  model: slcSystemModel
  version: slcSystemFWRev
  serial: slcSystemSerialNo
readings:
  - kind: temperature
    value: except(slcSystemInternalTemp, 9999)
    name: System
    limits: { low_degraded: slcSystemInternalTempLow, high_degraded: slcSystemInternalTempHigh }
  - &supply
    kind: power_supply_status
    value: slcDevPowerSupplyA
    name: Power supply A
    ok: [up(1)]
    failed: [down(2)]
  - { <<: *supply, value: slcDevPowerSupplyB, name: Power supply B, absent: [notInstalled(3)] }
