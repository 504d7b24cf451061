vendor: TP-Link
description: PoE
enterprises: [11863]
objects:
  TPLINK-POWER-OVER-ETHERNET-MIB:
    tpSystemPowerLimit: 1.3.6.1.4.1.11863.6.56.1.1.1.1
    tpSystemPowerConsumption: 1.3.6.1.4.1.11863.6.56.1.1.1.3
    tpPoePower: 1.3.6.1.4.1.11863.6.56.1.1.2.1.1.7
    tpPoePowerStatus: 1.3.6.1.4.1.11863.6.56.1.1.2.1.1.11
readings:
  - kind: poe_budget
    when: tpSystemPowerLimit > 0
    name: "1"
    values: { budget: tpSystemPowerLimit / 10, drawn: tpSystemPowerConsumption / 10 }
  - kind: poe_port
    value: tpPoePowerStatus
    ok: [on(2)]
    failed: [overload(3), short(4), voltage-high(6), voltage-low(7), hardware-fault(8), overtemperature(9)]
    left_out: [off(0), turning-on(1), nonstandard-pd(5)]
    name: index
  - { kind: poe_port_power, value: "except(tpPoePower, 0) / 10", name: index }
