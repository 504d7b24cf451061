vendor: FS
description: PoE ports
enterprises: [52642]
objects:
  FS-POE-MIB:
    ifPoePwrStatus: 1.3.6.1.4.1.52642.1.1.10.2.110.1.1.1.4
    ifPoeConsumingPwr: 1.3.6.1.4.1.52642.1.1.10.2.110.1.1.1.7
readings:
  - { kind: poe_port, value: ifPoePwrStatus, ok: [on(1)], left_out: [off(2)], name: portName }
  - { kind: poe_port_power, value: "except(ifPoeConsumingPwr, 0) / 1000", name: portName }
