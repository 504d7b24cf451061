vendor: Huawei
description: PoE
enterprises: [2011]
objects:
  HUAWEI-POE-MIB:
    hwPoeSlotMaximumPower: 1.3.6.1.4.1.2011.5.25.195.2.1.2
    hwPoeSlotConsumingPower: 1.3.6.1.4.1.2011.5.25.195.2.1.5
    hwPoePortPowerOnStatus: 1.3.6.1.4.1.2011.5.25.195.3.1.6
    hwPoePortConsumingPower: 1.3.6.1.4.1.2011.5.25.195.3.1.10
readings:
  - kind: poe_budget
    when: hwPoeSlotMaximumPower > 0
    name: index
    values: { budget: hwPoeSlotMaximumPower / 1000, drawn: hwPoeSlotConsumingPower / 1000 }
  - { kind: poe_port, value: hwPoePortPowerOnStatus, ok: ["on"], left_out: ["off"], name: portName }
  - { kind: poe_port_power, value: "except(hwPoePortConsumingPower, 0) / 1000", name: portName }
