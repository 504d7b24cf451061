vendor: Parks
description: Switches
enterprises: [50224]
objects:
  PARKS-PK700:
    cpuUsage: 1.3.6.1.4.1.50224.3.1.1.17
    memoryUsage: 1.3.6.1.4.1.50224.3.1.1.18
    modulePortName: 1.3.6.1.4.1.50224.3.2.4.1.2
    moduleTemperature: 1.3.6.1.4.1.50224.3.2.4.1.8
    moduleTxPower: 1.3.6.1.4.1.50224.3.2.4.1.11
    moduleRxPower: 1.3.6.1.4.1.50224.3.2.4.1.12
device:
  model: sysDescr
readings:
  - { kind: cpu, value: cpuUsage / 100 }
  - { kind: memory, value: memoryUsage / 100 }
  - &temperature
    kind: temperature
    value: moduleTemperature / 100
    name: modulePortName
    # A module without diagnostics reads all ones, which comes to 8.16 dBm.
    unless: oneOf(moduleTxPower, -2147483648, 816)
  - { <<: *temperature, kind: optical_transmit, value: moduleTxPower / 100 }
  - { <<: *temperature, kind: optical_receive, value: "except(moduleRxPower, -2147483648) / 100" }
