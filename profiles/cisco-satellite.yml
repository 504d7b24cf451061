vendor: Cisco
description: D9800 satellite receivers, formerly Scientific Atlanta
enterprises: [1429]
objects:
  # In no MIB that was at hand; the names are ours
  receiverVersion: 1.3.6.1.4.1.1429.2.2.5.1.1.1
  receiverModel: 1.3.6.1.4.1.1429.2.2.5.1.1.4
  CISCO-DMN-DSG-DIAG-MIB:
    diagFanRPMName: 1.3.6.1.4.1.1429.2.2.5.18.2.2.1.2
    diagFanRPMValue: 1.3.6.1.4.1.1429.2.2.5.18.2.2.1.3
device:
  model: receiverModel
  version: receiverVersion
readings:
  - { kind: fan_speed, value: diagFanRPMValue, name: diagFanRPMName }
